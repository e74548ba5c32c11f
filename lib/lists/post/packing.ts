// A list as gzipped text, as the server keeps an upload and a browser keeps a saved list.
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { DAMAGED, type ListProblem } from '@/lib/lists/problem';
import { MOST_LIST_BYTES } from '@/types/list-file';

export async function pack(source: string | Uint8Array): Promise<string> {
  return (await promisify(gzip)(source)).toString('base64url');
}

export async function unpack(packed: string): Promise<Uint8Array | ListProblem> {
  try {
    return await promisify(gunzip)(Buffer.from(packed, 'base64url'), {
      maxOutputLength: MOST_LIST_BYTES,
    });
  } catch {
    return DAMAGED;
  }
}
