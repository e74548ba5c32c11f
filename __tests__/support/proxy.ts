import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';

/** A proxy on loopback. Whatever host a tunnel names, it leads to that port on loopback. */
export async function startProxy() {
  const sockets = [];
  const server = createServer().on('connect', ({ url, headers }, socket) => {
    const login = Buffer.from(headers['proxy-authorization']?.slice(6) ?? '', 'base64');
    proxy.tunnels.push({ to: url, login: login.toString() });
    sockets.push(socket.on('error', () => {}));
    if (proxy.fault === 'hang') return;
    if (proxy.fault === 'close') return void socket.end();
    if (proxy.fault) return void socket.end(`HTTP/1.1 ${proxy.fault} No\r\n\r\n`);
    const onward = connect(Number(url.split(':').at(-1)), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    sockets.push(onward.on('error', () => socket.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const proxy = {
    host: `127.0.0.1:${server.address().port}`,
    tunnels: [] as { to: string; login: string }[],
    fault: null as number | 'hang' | 'close' | null,
    close() {
      for (const socket of sockets) socket.destroy();
      return new Promise((resolve) => server.close(resolve));
    },
  };
  return proxy;
}
