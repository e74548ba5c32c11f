import 'server-only';
import { resolve } from 'node:path';
import { z } from 'zod';
import { messageOf } from './format/errors';
import { chooseGames, DEFAULT_GAMES, SYNCABLE_GAMES } from './games';
import { LOG_LEVELS } from './log';
import { processWide } from './process-wide';
import { forEachService } from './sources/addresses';

const address = z
  .url({ protocol: /^https?$/, error: 'must be an address that starts with http:// or https://' })
  .transform((url) => url.replace(/\/+$/, ''));

const database = z.string().regex(/^postgres(ql)?:\/\//, 'must start with postgres://');

function onOff(fallback: 'on' | 'off'): z.ZodType<boolean> {
  return z
    .stringbool({
      truthy: ['on', 'true', '1'],
      falsy: ['off', 'false', '0'],
      error: 'must be on or off',
    })
    .default(fallback === 'on');
}

const games = z
  .string()
  .transform((list, context) => {
    const names = list.split(',').filter((name) => name.trim());
    try {
      return names.length > 0 ? chooseGames(names, SYNCABLE_GAMES) : DEFAULT_GAMES;
    } catch (error) {
      context.addIssue(
        `must be "all", or games parted by commas. ${messageOf(error).replace(/\.$/, '')}`,
      );
      return z.NEVER;
    }
  })
  .default(DEFAULT_GAMES);

/** It goes between brackets in a header. */
function isContact(text: string): boolean {
  const fitsHeader = /^[!-~]{1,200}$/.test(text) && !/[()\\]/.test(text);
  return fitsHeader && z.union([z.email(), address]).safeParse(text).success;
}

const PORT_RULE = 'must be a whole number from 0 to 65535';
export const portSchema = z
  .string()
  .regex(/^\d+$/, PORT_RULE)
  .transform(Number)
  .refine((port) => port <= 65_535, PORT_RULE);

// Only the message for GAMES repeats a value, because any other may be a secret.
const schema = z.object({
  JUSTTCG_API_KEY: z
    .string()
    .regex(/^[!-~]+$/, 'must not hold spaces or special characters')
    .optional(),
  ...forEachService((url) => address.default(url)),
  CARDMARKET: onOff('off'),
  TCGTRACKING: onOff('off'),
  GAMES: games,
  AUTO_SYNC: onOff('off'),
  SYNC_CONTACT: z
    .string()
    .refine(isContact, 'must be an email address or a web address, in ASCII and without brackets')
    .optional(),
  DATA_DIR: z
    .string()
    .default('.data')
    .transform((folder) => resolve(folder)),
  DATABASE_URL: database.optional(),
  DATABASE_READ_URL: database.optional(),
  HOST: z.string().default('127.0.0.1'),
  PORT: portSchema.default(3000),
  SITE_URL: address.optional(),
  COLLECTIONS: z
    .string()
    .toLowerCase()
    .pipe(z.enum(['on', 'existing', 'off'], 'must be on, existing or off'))
    .default('on'),
  COLLECTION_BACKUPS: z
    .string()
    .regex(/^\d{1,4}$/, 'must be how many daily backups to keep, or 0 for none')
    .transform(Number)
    .default(7),
  CARD_IMAGES: onOff('on'),
  CSV_EXPORT: onOff('on'),
  TRUST_PROXY: onOff('off'),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`))
    .optional(),
});

export type Settings = z.infer<typeof schema>;

/** Throws one error that names every bad setting. An empty value counts as not set. */
export function readSettings(environment: Record<string, string | undefined>): Settings {
  const given = Object.keys(schema.shape).map((name) => [
    name,
    environment[name]?.trim() || undefined,
  ]);
  const read = schema.safeParse(Object.fromEntries(given));
  if (read.data?.DATABASE_READ_URL && !read.data.DATABASE_URL) {
    throw new Error('DATABASE_READ_URL needs DATABASE_URL, the database that it is a replica of.');
  }
  if (read.success) return read.data;
  const faults = read.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`);
  throw new Error(faults.join('\n'));
}

export function settings(): Settings {
  return processWide('settings', () => readSettings(process.env));
}

export function localUrl(host: string, port: number): string {
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  return `http://${name.includes(':') ? `[${name}]` : name}:${port}`;
}

/** The site's own address, for links that must be absolute. Never taken from a request's headers. */
export function siteUrl(): string {
  const { SITE_URL, HOST, PORT } = settings();
  return SITE_URL ?? localUrl(HOST, PORT);
}
