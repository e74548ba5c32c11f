import { fstatSync, statSync, type Stats } from 'node:fs';
import { resolve } from 'node:path';
import type { Catalogue, WholeCatalogue } from '@/lib/catalogue';
import { countOf } from '@/lib/format/counts';
import { codeOf } from '@/lib/format/errors';
import { catalogueLocation } from '@/lib/site/site';
import { writeSnapshot } from '@/lib/sources/snapshot';
import type { Card } from '@/types/card';
import { checkCatalogue, withSite } from './with-site';

const FAULTS = new Map([
  ['ENOENT', 'there is no such folder'],
  ['ENOTDIR', 'there is no such folder'],
  ['EISDIR', 'it is a folder; name a file in it'],
  ['EACCES', 'there is no permission to write there'],
  ['EROFS', 'the disk is read-only'],
]);

const statOf = (file: string): Stats | undefined => statSync(file, { throwIfNoEntry: false });

function isSameFile(one: Stats | undefined, other: Stats | undefined): boolean {
  return one !== undefined && one.dev === other?.dev && one.ino === other.ino;
}

function refusal(reason: string): Error {
  return new Error(`Nothing was written: ${reason}.`);
}

/** Asked before the catalogue is opened, since opening creates one. */
function checkFiles(file: string): void {
  const catalogue = catalogueLocation();
  if (typeof catalogue !== 'string') return;
  if (!statOf(catalogue)?.size) {
    throw refusal(
      `there is no catalogue at ${resolve(catalogue)}. Run this in the site’s folder, or set DATA_DIR`,
    );
  }
  const target = statOf(file);
  if (['', '-wal', '-shm'].some((ending) => isSameFile(target, statOf(catalogue + ending))))
    throw refusal(`${file} is the catalogue itself. Name another file`);
}

/** Turns a signal to stop into a failure, after which the unfinished file is removed. */
function untilStopped(cards: AsyncIterable<Card>): AsyncIterable<Card> {
  let isStopped = false;
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => (isStopped = true));
  return (async function* () {
    for await (const card of cards) {
      if (isStopped) throw new Error('The export was stopped before its end.');
      yield card;
    }
  })();
}

function write(file: string, { cards, ...contents }: WholeCatalogue): Promise<number> {
  return writeSnapshot(file, untilStopped(cards), contents);
}

async function exportWhole(file: string, whole: WholeCatalogue): Promise<void> {
  if (whole.count === 0)
    throw refusal('the catalogue is empty. The demo’s sample prices are never exported');
  const tell = isSameFile(statOf(file), fstatSync(1)) ? console.error : console.log;
  tell(`Wrote ${countOf(await write(file, whole), 'card')} to ${file}.`);
}

/** Always fails, so that a nightly backup does not pass for a whole one. */
async function rescue(file: string, catalogue: Catalogue, fault: string): Promise<never> {
  const damaged = `the catalogue is damaged (${fault})`;
  const target = statOf(file);
  if (target?.isFile() && target.size > 0)
    throw refusal(`${damaged}, and ${file} may be a good backup. To rescue cards, name a new file`);
  const whole = await catalogue.rescueWhole();
  if (whole.count === 0) throw refusal(`${damaged}, and no card can be read`);
  const rescued = countOf(await write(file, whole), 'card');
  throw new Error(`Rescued ${rescued} to ${file}. Others may be lost, since ${damaged}.`);
}

export async function exportSnapshot(file: string): Promise<void> {
  try {
    checkFiles(file);
    const damage = checkCatalogue();
    await withSite(({ catalogue }) =>
      damage
        ? rescue(file, catalogue, damage)
        : catalogue.readWhole((whole) => exportWhole(file, whole)),
    );
  } catch (error) {
    const fault = FAULTS.get(codeOf(error));
    throw fault ? new Error(`Cannot write ${file}: ${fault}.`) : error;
  }
}
