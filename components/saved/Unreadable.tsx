import { useState, type ReactNode } from 'react';
import { countOf } from '@/lib/format/counts';
import { removeRecords, restoreRecords } from '@/lib/saved/changes';
import { writeRawFile } from '@/lib/saved/file';
import { REFUSALS } from '@/lib/saved/refusals';
import type { Collection, RawRecord, SaveFailure } from '@/types/saved';
import { download } from './download';

const itemsOf = (records: RawRecord[]): string => countOf(records.length, 'saved item');

function DownloadButton({ kind, records }: { kind: string; records: RawRecord[] }): ReactNode {
  const save = (): void => download(`cardsift-${kind}-data`, writeRawFile(records));
  return (
    <button type="button" className="button" onClick={save}>
      Download {kind} data
    </button>
  );
}

function Damaged({ records }: { records: RawRecord[] }): ReactNode {
  const [discarded, setDiscarded] = useState<RawRecord[]>([]);
  const [refusal, setRefusal] = useState<SaveFailure | null>(null);
  const isHeld = records.length > 0;
  if (!isHeld && discarded.length === 0) return null;

  function discard(): void {
    const taken = removeRecords(records.map(([key]) => key));
    if (typeof taken === 'string') setRefusal(taken);
    else setDiscarded(taken);
  }

  function undo(): void {
    const refused = restoreRecords(discarded);
    setRefusal(refused);
    if (!refused) setDiscarded([]);
  }

  return (
    <div role="alert" className="notice saved-notice">
      <p>
        {isHeld
          ? `This browser’s storage holds damaged data: ${itemsOf(records)} cannot be read. Nothing has been deleted.`
          : 'The damaged data has been discarded.'}
        {refusal && ` ${REFUSALS[refusal]}`}
      </p>
      <div className="saved-actions">
        {isHeld && <DownloadButton kind="damaged" records={records} />}
        {/* One button for both, so that it keeps the focus. */}
        <button type="button" className="button" onClick={isHeld ? discard : undo}>
          {isHeld ? 'Discard' : 'Undo'}
        </button>
      </div>
    </div>
  );
}

/** Says what storage holds that this version cannot show, and offers it as a file. */
export function Unreadable({ damaged, newer }: Pick<Collection, 'damaged' | 'newer'>): ReactNode {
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
