'use client';

import { useRouter } from 'next/navigation';
import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { holdingPath, MANAGE_PATH } from '@/lib/url/collection';
import { newToken, send, type Reply } from './send';

const SHOWN_MS = 12_000;

interface CollectionState {
  /** False where the operator has turned collections off. */
  isOn: boolean;
  /** Rises with each change made in this tab. */
  changes: number;
  /** Tells the visitor how a change went, and brings the page up to date. */
  report(reply: Reply, isQuiet?: boolean): void;
}

const Context = createContext<CollectionState>({ isOn: false, changes: 0, report() {} });

export const useCollection = (): CollectionState => use(Context);

function Said({ reply }: { reply: Reply }): ReactNode {
  const { report } = useCollection();
  if ('error' in reply) return <p>{reply.error}</p>;
  const { message, undo, holding, isFirst } = reply;
  const undoIt = async (): Promise<void> =>
    report(await send(new URLSearchParams({ do: 'undo', revision: String(undo) }), newToken()));
  return (
    <>
      <p>
        {message}.{' '}
        {isFirst && (
          <>
            This began your collection. <a href={MANAGE_PATH}>Keep its link</a>: that is its only
            key.
          </>
        )}
      </p>
      {undo && <button onClick={undoIt}>Undo</button>}
      {holding && <a href={holdingPath(holding)}>Details</a>}
    </>
  );
}

/** In the layout, so that what it says outlasts a change of page. */
export function CollectionProvider({
  isOn,
  children,
}: {
  isOn: boolean;
  children: ReactNode;
}): ReactNode {
  const router = useRouter();
  const [reply, setReply] = useState<Reply | null>(null);
  const [changes, setChanges] = useState(0);

  useEffect(() => {
    if (!reply || 'error' in reply || reply.isFirst) return;
    const timer = setInterval(
      () => document.querySelector('.said:hover, .said:focus-within') || setReply(null),
      SHOWN_MS,
    );
    return () => clearInterval(timer);
  }, [reply]);

  function report(latest: Reply, isQuiet = false): void {
    if (!isQuiet) setReply(latest);
    if ('error' in latest) return;
    setChanges((count) => count + 1);
    if (latest.next) router.push(latest.next);
    router.refresh();
  }

  return (
    <Context value={{ isOn, changes, report }}>
      {children}
      <div aria-live="polite">
        {reply && (
          <div className="toast said" data-said={'error' in reply ? 'error' : 'done'}>
            <Said reply={reply} />
            <button aria-label="Close" onClick={() => setReply(null)}>
              <Icon name="close" />
            </button>
          </div>
        )}
      </div>
    </Context>
  );
}
