import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/processes';
import { read } from './fixtures';

const FOLDER = join(ROOT, '../shared/data/lists');

(existsSync(FOLDER) ? test : test.skip)(
  'every row of a real export is read as a card',
  async () => {
    const names = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) =>
      name.endsWith('.csv'),
    );
    expect(names.length).toBeGreaterThan(0);
    for (const name of names) {
      const bytes = readFileSync(join(FOLDER, name));
      const rows =
        String(bytes)
          .split('\n')
          .filter((line) => line.trim() && !line.includes('sep=')).length - 1;
      const sound = (await read(bytes)).entries.filter(
        ({ warnings, description }) => !warnings.length && description.text,
      );
      expect([name, sound.length]).toEqual([name, rows]);
    }
  },
);
