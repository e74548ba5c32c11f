import { useState, type ReactNode } from 'react';
import { countOf } from '@/lib/format/counts';
import { removeRecords, restoreRecords } from '@/lib/saved/storage';
import type { RawRecord, StorageFailure } from '@/lib/saved/storage';
import type { Saved } from '@/lib/saved/store';
import { download } from './download';
import { STORAGE_MESSAGES } from './failure-message';

const itemsOf = (records: RawRecord[]): string => countOf(records.length, 'saved item');

function DownloadButton({ kind, records }: { kind: string; records: RawRecord[] }): ReactNode {
  const save = (): void => download(`cardsift-${kind}-data`, Object.fromEntries(records));
  return (
    <button type="button" className="button" onClick={save}>
      Download {kind} data
    </button>
  );
}

function Damaged({ records }: { records: RawRecord[] }): ReactNode {
  const [discarded, setDiscarded] = useState<RawRecord[]>([]);
  const [failure, setFailure] = useState<StorageFailure | null>(null);
  const hasDamaged = records.length > 0;
  if (!hasDamaged && discarded.length === 0) return null;

  function discard(): void {
    const deleted = removeRecords(records.map(([key]) => key));
    if (typeof deleted === 'string') setFailure(deleted);
    else setDiscarded(deleted);
  }

  function undo(): void {
    const error = restoreRecords(discarded);
    setFailure(error);
    if (!error) setDiscarded([]);
  }

  return (
    <div role="alert" className="notice saved-notice">
      <p>
        {hasDamaged
          ? `This browser’s storage holds damaged data: ${itemsOf(records)} cannot be read. Nothing has been deleted.`
          : 'The damaged data has been discarded.'}
        {failure && ` ${STORAGE_MESSAGES[failure]}`}
      </p>
      <div className="saved-actions">
        {hasDamaged && <DownloadButton kind="damaged" records={records} />}
        {/* One button for both, so that it keeps the focus. */}
        <button type="button" className="button" onClick={hasDamaged ? discard : undo}>
          {hasDamaged ? 'Discard' : 'Undo'}
        </button>
      </div>
    </div>
  );
}

/** Says what storage holds that this version cannot show, and offers it as a file. */
export function Unreadable({ damaged, newer }: Pick<Saved, 'damaged' | 'newer'>): ReactNode {
  return (
    <>
      <Damaged records={damaged} />
      {newer.length > 0 && (
        <div role="alert" className="notice saved-notice">
          <p>
            A newer version of Cardsift wrote {itemsOf(newer)}, which this one cannot show. Nothing
            has been changed. Reload the page to get that version.
          </p>
          <DownloadButton kind="newer" records={newer} />
        </div>
      )}
    </>
  );
}
