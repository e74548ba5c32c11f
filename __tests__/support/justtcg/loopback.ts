import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';

export interface Loopback {
  /** Ends in `/v1`. */
  url: string;
  /** Also drops the requests that were left hanging. */
  close(): Promise<void>;
}

export async function listen(listener: RequestListener): Promise<Loopback> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address();
  if (address === null || typeof address === 'string') throw new Error('The server has no port');
  return {
    url: `http://127.0.0.1:${address.port}/v1`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
