import { createReadStream, rmSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createGunzip } from 'node:zlib';
import { megabytes, ms, ratio, say, spreadOf, timeOf } from './figures';
import { runImport, type Bench, type Import } from './setup';

const ROUNDS = 3;

async function unzipAndParse(file: string): Promise<void> {
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0);
  await handle.close();
  const bytes = createReadStream(file);
  const input = buffer[0] === 0x1f ? bytes.pipe(createGunzip()) : bytes;
  for await (const line of createInterface({ input })) if (line) JSON.parse(line);
}

export async function benchImport({ files, folder, dataDir }: Bench): Promise<void> {
  const parses: number[] = [];
  const imports: Import[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    parses.push(
      await timeOf(async () => {
        for (const file of files) await unzipAndParse(file);
      }),
    );
    const DATA_DIR = folder();
    imports.push(await runImport(files, { DATA_DIR }));
    rmSync(DATA_DIR, { recursive: true });
  }
  const [parsing, importing] = [spreadOf(parses).p50, spreadOf(imports.map(({ ms }) => ms)).p50];
  const peak = Math.max(...imports.map(({ peakBytes }) => peakBytes));
  say('Unzipping and parsing', ms(parsing));
  say('Import', `${ms(importing)}: ${ratio(importing, parsing)}, in ${megabytes(peak)}`);
  say('The catalogue on disk', megabytes(statSync(join(dataDir, 'catalogue.sqlite')).size));
}
