// `start --lan`: the address by which a phone on the same network finds this machine.
import { networkInterfaces } from 'node:os';
import { renderUnicodeCompact } from 'uqr';
import { localUrl, readSettings } from '@/lib/settings';

/** The private ranges, the likeliest for a home first. The last is shared by carriers and VPNs. */
const PRIVATE_RANGES = [
  /^192\.168\./,
  /^10\./,
  /^172\.(1[6-9]|2\d|3[01])\./,
  /^100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7])\./,
];
/** Adapters of containers, virtual machines and tunnels, which a phone does not reach as a rule. */
const VIRTUAL = /^(docker|br-|bridge|veth|virbr|vbox|virtualbox|vmnet|vmware|lx[cd]|u?tun|wg)/i;

type Adapters = NodeJS.Dict<{ address: string }[]>;

function lanAddress(adapters: Adapters): string | undefined {
  const all = Object.entries(adapters).flatMap(([name, addresses = []]) =>
    addresses.map(({ address }) => ({ address, isVirtual: VIRTUAL.test(name) })),
  );
  const ranked = PRIVATE_RANGES.flatMap((range) =>
    all.filter(({ address }) => range.test(address)),
  );
  return (ranked.find(({ isVirtual }) => !isVirtual) ?? ranked[0])?.address;
}

/** What to put over the environment. Throws rather than serve a machine that has only a public address. */
export function lanSettings(
  environment: Record<string, string | undefined>,
  adapters: Adapters = networkInterfaces(),
): { HOST: string; SITE_URL: string } {
  const { SITE_URL, PORT } = readSettings(environment);
  const HOST = '0.0.0.0';
  if (SITE_URL) return { HOST, SITE_URL };
  if (PORT === 0) throw new Error('--lan needs a fixed port, so that its links stay good.');
  const address = lanAddress(adapters);
  if (address) return { HOST, SITE_URL: localUrl(address, PORT) };
  throw new Error(
    'This machine is on no local network. Connect it, or set SITE_URL to its address.',
  );
}

export function describeLan(url: string, hasColours: boolean): string {
  const code = renderUnicodeCompact(url, { border: 2 });
  // White on black whatever the terminal's theme, since not every camera reads a negative.
  const shown = hasColours ? code.replace(/.+/g, '\x1b[97;40m$&\x1b[0m') : code;
  const warning = url.startsWith('http:')
    ? ' This is plain HTTP, so use it only on a network that you trust.'
    : '';
  return `${shown}\nOn your network, open ${url} or scan the code.${warning}`;
}
