// The adapters are made up, and nothing listens.
import { encode } from 'uqr';
import { describeLan, lanSettings } from '@/lib/commands/lan';

const adapters = (addresses) =>
  Object.fromEntries(
    Object.entries({ lo: '127.0.0.1', ...addresses }).map(([name, address]) => [
      name,
      [{ address: 'fe80::1' }, { address }],
    ]),
  );

test.each([
  [{ docker0: '172.17.0.1', wlan0: '192.168.1.20' }, '192.168.1.20'],
  [{ virbr0: '192.168.122.1', eth0: '10.0.0.7', eth1: '203.0.113.9' }, '10.0.0.7'],
  [{ 'vEthernet (WSL)': '192.168.80.1', 'Wi-Fi': '172.20.10.2' }, '172.20.10.2'],
  [{ wg0: '10.8.0.2' }, '10.8.0.2'],
])('among %j, a phone is sent to %s', (addresses, address) => {
  expect(lanSettings({ PORT: '4000' }, adapters(addresses))).toEqual({
    HOST: '0.0.0.0',
    SITE_URL: `http://${address}:4000`,
  });
});

test('a SITE_URL stands, and without one it needs a local network and a fixed port', () => {
  const [home, server] = [adapters({ eth0: '192.168.1.20' }), adapters({ eth0: '203.0.113.9' })];
  expect(lanSettings({ SITE_URL: 'http://den.local:3000' }, home).SITE_URL).toBe(
    'http://den.local:3000',
  );
  expect(() => lanSettings({}, server)).toThrow('no local network');
  expect(() => lanSettings({ PORT: '0' }, home)).toThrow('fixed port');
});

test('the address is printed as text and as a QR code, with a warning', () => {
  const url = 'http://192.168.1.20:3000';
  const lines = describeLan(url, false).split('\n');
  expect(lines.pop()).toMatch(/http:\/\/192\.168\.1\.20:3000 .*plain HTTP/);
  // A character is two modules, one above the other, and ink is light.
  const isDark = lines.flatMap((line) =>
    ['█▀', '█▄'].map((light) => [...line].map((each) => !light.includes(each))),
  );
  const { data } = encode(url, { border: 2 });
  expect(isDark.slice(0, data.length)).toEqual(data);
});
