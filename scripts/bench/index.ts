import { availableParallelism, cpus } from 'node:os';
import { Command, Option } from 'commander';
import { countOf } from '@/lib/format/counts';
import { log } from '@/lib/log';
import { benchCollection } from './collection';
import { benchNginx, benchWorkers } from './crowd';
import { benchFacts, benchScryfall } from './facts';
import { benchImport } from './import';
import { benchLighthouse } from './lighthouse';
import { benchChart, benchLists } from './lists';
import { benchMatching } from './matching';
import { benchMemory } from './memory';
import { benchMtgjson } from './mtgjson';
import { benchQuota, benchRepeat } from './live';
import { benchLoad } from './load';
import { benchPage, benchPostgres } from './pages';
import { benchScale } from './scale';
import { benchMarkets, benchSearch } from './search';
import { setUp, type Bench } from './setup';
import { benchStall } from './stall';
import { benchDuringSync, benchHistory } from './sync';
import { benchTyping } from './typing';

interface Part {
  title: string;
  run(bench: Bench): Promise<void>;
  /** Takes many minutes or needs more than Node, so it runs only when asked for. */
  isExtra?: true;
}

// Search comes last: its peers leave gigabytes of garbage, whose collection would disturb the others.
const PARTS: Record<string, Part> = {
  import: { title: 'Import', run: benchImport },
  page: { title: 'The whole page, over HTTP', run: benchPage },
  repeat: { title: 'A repeated search with a key, JustTCG taking 300 ms', run: benchRepeat },
  stall: { title: 'The costliest requests', run: benchStall },
  quota: { title: 'Requests to JustTCG', run: benchQuota },
  lists: { title: 'Pricing 5,000 and 50,000 lines', run: benchLists },
  memory: { title: 'A server’s memory', run: benchMemory },
  chart: { title: 'The chart of a list of 5,000 lines', run: benchChart },
  collection: { title: 'A collection’s page, and adding to it', run: benchCollection },
  facts: { title: 'Searches by facts', run: benchFacts },
  markets: { title: 'The same searches in another currency and market', run: benchMarkets },
  matching: { title: 'Matching real exports', run: benchMatching },
  postgres: { title: 'PostgreSQL beside SQLite', run: benchPostgres, isExtra: true },
  typing: { title: 'From the last key to new results on screen', run: benchTyping, isExtra: true },
  lighthouse: { title: 'Lighthouse, mobile', run: benchLighthouse, isExtra: true },
  scale: { title: 'Ten times the catalogue', run: benchScale, isExtra: true },
  workers: { title: 'Two workers beside one', run: benchWorkers, isExtra: true },
  nginx: { title: 'One link that everyone opens', run: benchNginx, isExtra: true },
  history: { title: 'A daily sync on two years of history', run: benchHistory, isExtra: true },
  syncing: { title: 'The page during a sync', run: benchDuringSync, isExtra: true },
  scryfall: { title: 'Scryfall’s sync', run: benchScryfall, isExtra: true },
  mtgjson: { title: 'Filling Magic’s history from MTGJSON', run: benchMtgjson, isExtra: true },
  load: { title: 'Five minutes under load', run: benchLoad, isExtra: true },
  search: { title: 'Search, in the process', run: benchSearch },
};

// The stand-ins are on loopback, whatever proxy this machine has.
process.env.no_proxy = '*';

const command = new Command('npm run bench --')
  .argument('[snapshot...]', 'the cards to measure on; without any, the demo')
  .addOption(new Option('--only <part...>', 'run these parts').choices(Object.keys(PARTS)))
  .option(
    '--all',
    'also the parts that take long, or need PostgreSQL, nginx, Chromium or Lighthouse',
  )
  .option('--lists <folder...>', 'collectors’ exports, to judge the matching of lists by')
  .option('--lists-on <folder>', 'match them against the catalogue in this data folder')
  .option(
    '--scryfall <file>',
    'gzipped cards from Scryfall, to repeat as facts; without it, six made-up ones',
  )
  .option('--seed <number>', 'of the workload', Number, 1)
  .option('--searches <number>', 'in the workload', Number, 700)
  .parse();
const { only, all, lists, listsOn, scryfall, seed, searches } = command.opts<{
  only?: string[];
  all?: true;
  lists?: string[];
  listsOn?: string;
  scryfall?: string;
  seed: number;
  searches: number;
}>();
if (![seed, searches].every(Number.isInteger) || searches < 10) {
  command.error('--seed and --searches take whole numbers, the second at least 10.');
}

process.env.NEXT_TELEMETRY_DISABLED = '1';
log.level = 'error';
// Ends by `exit`, on which the servers are stopped and the scratch folder is removed.
process.once('SIGINT', () => process.exit(130));

const bench = { ...(await setUp(command.args, seed, searches, scryfall)), lists, listsOn };
const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`;
console.log(`${countOf(bench.cards.length, 'card')}, seed ${seed}, on ${machine}`);
for (const [name, { title, run, isExtra }] of Object.entries(PARTS)) {
  if (only ? !only.includes(name) : isExtra && !all) continue;
  console.log(`\n${title} (${name})`);
  await run(bench);
}
await bench.catalogue.close();
