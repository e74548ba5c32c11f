import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { listen } from '@/__tests__/support/justtcg/loopback';
import { compressWhole } from '@/scripts/server/compress';

async function receive(pieces, encoding) {
  const server = await listen((request, response) => {
    compressWhole(request, response);
    response.setHeader('content-type', 'text/html');
    Readable.from(pieces).pipe(response);
  });
  try {
    const response = await fetch(server.url, { headers: { 'accept-encoding': encoding } });
    return { encoding: response.headers.get('content-encoding'), text: await response.text() };
  } finally {
    await server.close();
  }
}

describe.each([
  ['gzip', 'gzip'],
  ['gzip, br', 'br'],
  ['identity', null],
])('for a browser that accepts %s', (accepted, encoding) => {
  test('a page written in pieces arrives whole', async () => {
    const pieces = ['<p>Flabébé', Buffer.from(' ♀'), '</p>'];
    expect(await receive(pieces, accepted)).toEqual({ encoding, text: '<p>Flabébé ♀</p>' });
  });

  test('so does a download far longer than what is held back', async () => {
    const pieces = Array.from({ length: 100 }, () => randomBytes(10_000).toString('hex'));
    expect(await receive(pieces, accepted)).toEqual({ encoding, text: pieces.join('') });
  });
});
