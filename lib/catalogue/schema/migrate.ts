import type { ShowProgress } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import type { Db } from '@/lib/catalogue/tables';
import type { SchemaDialect } from './columns';
import { rebuildSearchIndex } from './search-index';
import { createVersion1 } from './version-1';
import { alterToVersion2, repairVersion1 } from './version-2';
import { alterToVersion3 } from './version-3';

interface Migration {
  /** Changes the tables, in plain SQL. Once released, it never changes. */
  alter?(db: Db, dialect: SchemaDialect): Promise<void>;
  /** Corrects the data. It runs after every `alter`, so it can use today's code. */
  repair?(writer: Writer, show: ShowProgress): Promise<void>;
}

/** Entry n takes a catalogue from schema version n to n + 1. */
const MIGRATIONS: readonly Migration[] = [
  { alter: createVersion1 },
  { alter: alterToVersion2, repair: repairVersion1 },
  { alter: alterToVersion3 },
  // Version 4 changes only the search index, whose offers gain their card's treatments.
  {},
];

export const SCHEMA_VERSION = MIGRATIONS.length;

/** Takes a catalogue to the newest schema. The caller's transaction makes it all or nothing. */
export async function migrateFrom(
  version: number,
  writer: Writer,
  dialect: SchemaDialect,
  show: ShowProgress,
): Promise<void> {
  const missing = MIGRATIONS.slice(version);
  if (missing.length === 0) return;
  for (const migration of missing) await migration.alter?.(writer.db, dialect);
  for (const migration of missing) await migration.repair?.(writer, show);
  await rebuildSearchIndex(writer, dialect, show);
}

/** Throws for a catalogue that a later Cardsift has written. */
export function checkVersion(version: number): number {
  if (version <= SCHEMA_VERSION) return version;
  throw new Error(
    `it has schema version ${version}, and this Cardsift knows only up to ${SCHEMA_VERSION}. ` +
      'Upgrade Cardsift to use it. Nothing was changed',
  );
}
