// Opens every request to an outside service, through the proxy that the environment names, if any.
import http, { type ClientRequest, type OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import { unescape } from 'node:querystring';
import { HttpsProxyAgent } from 'https-proxy-agent';

type Environment = Record<string, string | undefined>;

/** The code of an error whose message is written here, and so holds no secret. */
export const PROXY_FAULT = 'PROXY_FAULT';

function proxyFault(message: string): Error {
  return Object.assign(new Error(message), { code: PROXY_FAULT });
}

/** An entry of `NO_PROXY` is `*`, or a host that stands for its subdomains too, with or without a port. */
function isExempt({ hostname, port, protocol }: URL, noProxy: string): boolean {
  const bareHost = hostname.replace(/^\[|\]$/g, '');
  const hostAndPort = `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
  return noProxy.split(/[\s,]+/).some((entry) => {
    const ending = `.${entry.toLowerCase().replace(/^\*?\./, '')}`;
    const names = [hostname, bareHost, hostAndPort];
    return entry === '*' || (entry !== '' && names.some((name) => `.${name}`.endsWith(ending)));
  });
}

/** Null for a direct request. As in curl, the name in lower case wins, and `http://` may be left out. */
export function proxyFor(url: URL, environment: Environment): URL | null {
  const read = (name: string): string =>
    environment[name.toLowerCase()]?.trim() || environment[name]?.trim() || '';
  const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const given = read(name);
  if (!given || isExempt(url, read('NO_PROXY'))) return null;
  const address = given.includes('://') ? given : `http://${given}`;
  // A raw `/`, `?` or `#` in a password would make a part of it pass for the host, which errors name.
  if (/^https?:\/\/[^/?#]+\/?$/i.test(address) && URL.canParse(address)) return new URL(address);
  throw proxyFault(`${name} must be an address such as http://user:password@host:3128`);
}

function tunnelThrough(proxy: URL, signal: AbortSignal): http.Agent {
  // Given as a header, because the agent logs its address when DEBUG is set.
  const login = Buffer.from(unescape(`${proxy.username}:${proxy.password}`)).toString('base64');
  const hasLogin = proxy.username !== '' || proxy.password !== '';
  const headers = hasLogin ? { 'Proxy-Authorization': `Basic ${login}` } : {};
  return new HttpsProxyAgent(proxy.origin, { headers, signal });
}

export interface RequestOptions {
  method?: string;
  headers: OutgoingHttpHeaders;
  /** Ends the request, and a tunnel that is still being opened. */
  signal: AbortSignal;
  /** False for a connection that no other request uses. */
  agent?: false;
}

/** Throws if the proxy's address is none. The caller must `end` the request. */
export function openRequest(url: URL, options: RequestOptions): ClientRequest {
  const proxy = proxyFor(url, process.env);
  const agent = proxy ? tunnelThrough(proxy, options.signal) : options.agent;
  const request = (url.protocol === 'https:' ? https : http).request(url, { ...options, agent });
  // A proxy's 403 would otherwise pass for the service's own: a block, or a refused key.
  return request.on('proxyConnect', ({ statusCode }: { statusCode: number }) => {
    if (statusCode !== 200) request.destroy(proxyFault(`the proxy answered HTTP ${statusCode}`));
  });
}
