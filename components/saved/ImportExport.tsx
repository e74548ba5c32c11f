import { useRef, useState, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { countOf, formatCount } from '@/lib/format/counts';
import { fileOf, MAX_FILE_BYTES, readFile } from '@/lib/saved/file';
import { importItems, type Imported } from '@/lib/saved/import';
import type { SavedItem } from '@/lib/saved/store';
import { download } from './download';

const MOST_LISTED = 8;

async function importFile(file: File): Promise<Imported | string> {
  // One byte over is enough to know that it is too large.
  const bytes = await file
    .slice(0, MAX_FILE_BYTES + 1)
    .arrayBuffer()
    .catch(() => null);
  const contents = bytes ? readFile(new Uint8Array(bytes)) : 'The browser could not open it.';
  if (typeof contents !== 'string') return importItems(contents);
  return `Nothing was imported from ${file.name}. ${contents}`;
}

function Report({ added, addedLists, skipped }: Imported): ReactNode {
  const rest = skipped.slice(MOST_LISTED);
  const lines = skipped.slice(0, MOST_LISTED).map(({ what, why }) => `${what}: ${why}.`);
  // Group the rest by reason, so that every reason is shown.
  const causes = rest.map(({ why }) => why.replace(/ as “.*/, ''));
  for (const cause of new Set(causes)) {
    lines.push(`${formatCount(causes.filter((each) => each === cause).length)} more: ${cause}.`);
  }
  return (
    <div className="notice">
      <b>
        Imported {countOf(added, 'search', 'searches')}
        {addedLists !== undefined && ` and ${countOf(addedLists, 'list')}`}.
      </b>
      {skipped.length > 0 && ` Skipped ${formatCount(skipped.length)}:`}
      {skipped.length > 0 && (
        <ul className="mt-1 list-disc pl-5">
          {lines.map((line, at) => (
            <li key={at}>{line}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

interface Props {
  searches: readonly SavedItem[];
  lists: readonly SavedItem[];
}

/** Export and import, and the report of the last import. */
export function ImportExport({ searches, lists }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<Imported | string | null>(null);

  async function onPicked(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    setOutcome(null);
    setOutcome(await importFile(file));
    // Reset it, or choosing the same file again would fire no change event.
    input.value = '';
  }

  return (
    <>
      <div className="saved-actions">
        {searches.length + lists.length > 0 && (
          <button
            type="button"
            className="button"
            onClick={() => download('cardsift-saved-searches', fileOf(searches, lists))}
          >
            <Icon name="download" />
            Export
          </button>
        )}
        <button type="button" className="button import" onClick={() => picker.current?.click()}>
          <Icon name="download" />
          Import
        </button>
        <input
          ref={picker}
          type="file"
          accept=".json,.txt,application/json"
          hidden
          onChange={(event) => onPicked(event.target)}
        />
      </div>
      <div className="import-report">
        <div role="status">{outcome && typeof outcome !== 'string' && <Report {...outcome} />}</div>
        {typeof outcome === 'string' && (
          <p role="alert" className="notice">
            {outcome}
          </p>
        )}
      </div>
    </>
  );
}
