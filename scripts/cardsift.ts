#!/usr/bin/env node
import './load-environment';
import cluster from 'node:cluster';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { portSchema } from '@/lib/settings';
import { SOURCES } from '@/lib/sync/sources';
import { version } from '@/package.json';
import { backUp } from '@/lib/commands/backup';
import { showCollections } from '@/lib/commands/collections';
import { exportSnapshot } from '@/lib/commands/export';
import { importSnapshots } from '@/lib/commands/import';
import { priceFile, type PriceOptions } from '@/lib/commands/price';
import { restore, type RestoreOptions } from '@/lib/commands/restore';
import { start } from '@/lib/commands/start';
import { showStatus } from '@/lib/commands/status';
import { syncJustTcgCommand, syncSource, syncWhatIsDue } from '@/lib/commands/sync';
import { URL_KEYS } from '@/lib/url/keys';
import { readColumnChoice } from '@/lib/url/list';
import { COLUMN_TYPES } from '@/types/list-file';
import { MARKETS } from '@/types/money';
import { explain } from '@/lib/format/errors';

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

function workersArgument(text: string): number {
  if (/^[1-9]\d?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 to 99.');
}

function columnArgument(text: string, earlier: PriceOptions['column']): PriceOptions['column'] {
  const choice = readColumnChoice(text);
  if (choice) return [...earlier, choice];
  throw new InvalidArgumentError(
    `It must be like 3:quantity. The types are ${COLUMN_TYPES.join(', ')}.`,
  );
}

function currencyArgument(text: string): string {
  const currency = URL_KEYS.currency.read(text);
  if (currency) return currency;
  throw new InvalidArgumentError(`It must be ${URL_KEYS.currency.expects}.`);
}

const gameOption = (byDefault: string): Option =>
  new Option('--game <id...>', 'only this game, such as pokemon (repeat for several)').default(
    [],
    byDefault,
  );

const program = new Command('cardsift')
  .description('A price search for trading cards of every game.')
  .version(version)
  .showHelpAfterError('Run it with --help to see how.');

program
  .command('start')
  .description('serve the site')
  .option('-p, --port <number>', 'listen here instead of on PORT', portArgument)
  .option('--sync', 'fetch real prices behind the site, and keep them up to date')
  .option('--lan', 'also serve the local network, and print its address as a QR code')
  .option('--workers <number>', 'serve from this many processes', workersArgument, 1)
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

const sync = program
  .command('sync')
  .description('run each keyless source that is due for GAMES, or the one named')
  .action(syncWhatIsDue);
for (const source of SOURCES) {
  sync
    .command(source.name)
    .description(`${source.brings} from ${source.title}; needs no key`)
    .addOption(gameOption('GAMES'))
    .action((options: { game: string[] }) => syncSource(source, options));
}
sync
  .command('justtcg')
  .description("cards and prices by condition from JustTCG, within today's budget")
  .addOption(gameOption('all'))
  .action(syncJustTcgCommand);

program
  .command('price')
  .description('price a deck list or a collection, as CSV on standard output')
  .argument(
    '<file>',
    'typed lines, a deck file, a CSV export or a workbook; - reads standard input',
  )
  .option('--game <id>', 'take every line to be of this game, such as pokemon')
  .option(
    '--column <column:type>',
    'read a column, by its number or heading, as this (repeat for several)',
    columnArgument,
    [],
  )
  .option('--sheet <name>', 'read this sheet of a workbook, by its name or number')
  .option('--currency <code>', 'give the prices in this currency, such as eur', currencyArgument)
  .option('--shares <percentages>', 'estimate LP, MP, HP and Damaged so, as in 82,65,50,45')
  .addOption(new Option('--market <name>', 'take the prices from this market').choices(MARKETS))
  .action((file: string, options: PriceOptions) =>
    priceFile(file === '-' ? file : fileArgument(file), options),
  );

program
  .command('status')
  .description(
    'show the cards, the age of their prices, each source’s last sync, and the budget left',
  )
  .action(showStatus);

program
  .command('collections')
  .description('list the collections, or make a new link to one')
  .option('--link <id>', 'print a new link that opens this collection; its other links stay good')
  .action(showCollections);

program
  .command('backup')
  .description('write all collections to a file, gzipped if the name ends in .gz')
  .argument('<file>')
  .action((file: string) => backUp(fileArgument(file)));

program
  .command('restore')
  .description('bring back the collections of a backup, leaving those that exist and differ')
  .argument('<file>')
  .option('--only <id>', 'restore this collection alone')
  .option('--replace', 'also replace those that differ, which loses their newer changes')
  .action((file: string, options: RestoreOptions) => restore(fileArgument(file), options));

try {
  await program.parseAsync();
} catch (error) {
  console.error(`cardsift: ${explain(error)}`);
  process.exitCode = 1;
  // A worker's channel to its parent would keep it running.
  if (cluster.isWorker) process.exit();
}
