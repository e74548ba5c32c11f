#!/usr/bin/env node
import './load-environment';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { portSchema } from '@/lib/settings';
import { version } from '@/package.json';
import { exportSnapshot } from '@/lib/commands/export';
import { importSnapshots } from '@/lib/commands/import';
import { priceFile } from '@/lib/commands/price';
import { start } from '@/lib/commands/start';
import { showStatus } from '@/lib/commands/status';
import { syncJustTcgCommand, syncTcgcsvCommand } from '@/lib/commands/sync';
import { explain } from '@/lib/commands/explain';

/** `npm run` changes to the project's folder, but the file was named from where it was typed. */
function fileArgument(path: string): string {
  const typedIn = process.env.npm_lifecycle_event === 'cardsift' ? process.env.INIT_CWD : undefined;
  return typedIn && typedIn !== process.cwd() ? resolve(typedIn, path) : path;
}

function portArgument(text: string): number {
  const port = portSchema.safeParse(text);
  if (port.success) return port.data;
  throw new InvalidArgumentError(`It ${port.error.issues[0]?.message}.`);
}

const gameOption = (): Option =>
  new Option('--game <id...>', 'only this game, such as pokemon (repeat for several)').default(
    [],
    'all',
  );

const program = new Command('cardsift')
  .description('A price search for trading cards of every game.')
  .version(version)
  .showHelpAfterError('Run it with --help to see how.');

program
  .command('start')
  .description('serve the site')
  .option('-p, --port <number>', 'listen here instead of on PORT', portArgument)
  .action(start);

program
  .command('import')
  .description('read snapshots, plain or gzip, into the catalogue')
  .argument('<file...>')
  .action((files: string[]) => importSnapshots(files.map(fileArgument)));

program
  .command('export')
  .description('write the whole catalogue as a snapshot, gzipped if the name ends in .gz')
  .argument('<file>')
  .action((file: string) => exportSnapshot(fileArgument(file)));

const sync = program.command('sync').description('fill and update the catalogue from a service');
sync
  .command('tcgcsv')
  .description('cards and daily market prices from TCGCSV; needs no key')
  .addOption(gameOption())
  .action(syncTcgcsvCommand);
sync
  .command('justtcg')
  .description("cards and prices by condition from JustTCG, within today's budget")
  .addOption(gameOption())
  .action(syncJustTcgCommand);

program
  .command('price')
  .description('price a deck list or a collection, as CSV on standard output')
  .argument('<file>', 'typed lines or a CSV export; - reads standard input')
  .option('--game <id>', 'take every line to be of this game, such as pokemon')
  .action((file: string, options: { game?: string }) =>
    priceFile(file === '-' ? file : fileArgument(file), options),
  );

program
  .command('status')
  .description('show the cards, the age of their prices, and the budget left')
  .action(showStatus);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`cardsift: ${explain(error)}`);
  process.exitCode = 1;
}
