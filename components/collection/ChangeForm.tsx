'use client';

import { useRef, useState, type FormEvent, type ReactNode } from 'react';
import { CHANGE_PATH } from '@/lib/url/collection';
import { useCollection } from './CollectionState';
import { newToken, send } from './send';

/** A second press this soon is taken for a double one. */
const DOUBLE_PRESS_MS = 500;

interface Props {
  /** Its hidden fields. `do` names the action, unless a button does. */
  fields: Record<string, string | number | null | undefined>;
  id?: string;
  className?: string;
  /** A form of one button has no room for an error, which then shows at the foot of the screen. */
  isSmall?: boolean;
  /** Its fields and ticks are cleared once the change is made. */
  resets?: boolean;
  onDone?(): void;
  children: ReactNode;
}

/** A plain form that changes the collection. With JavaScript the page stays, and so does what was typed. */
export function ChangeForm({
  fields,
  isSmall,
  resets,
  onDone,
  children,
  ...attributes
}: Props): ReactNode {
  const { report } = useCollection();
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<string | null>(null);
  /** A retry of the same fields has the same token, so that it adds nothing twice. */
  const last = useRef({ body: '', token: '', at: -Infinity });

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const { currentTarget, nativeEvent, timeStamp } = event;
    const data = new FormData(currentTarget, (nativeEvent as SubmitEvent).submitter);
    const body = new URLSearchParams([...data].map(([name, value]) => [name, String(value)]));
    const isSame = String(body) === last.current.body;
    if (isBusy || (isSame && timeStamp - last.current.at < DOUBLE_PRESS_MS)) return;
    const token = (isSame && last.current.token) || newToken();
    last.current = { body: String(body), token, at: timeStamp };
    setBusy(true);
    const reply = await send(body, token);
    setBusy(false);
    setError('error' in reply && !isSmall ? reply.error : null);
    report(reply, 'error' in reply && !isSmall);
    if ('error' in reply) return void (last.current.at = -Infinity);
    last.current.token = '';
    if (resets) currentTarget.reset();
    onDone?.();
  }

  return (
    <form
      method="post"
      action={CHANGE_PATH}
      aria-busy={isBusy || undefined}
      onSubmit={submit}
      {...attributes}
    >
      {Object.entries(fields).map(
        ([name, value]) =>
          value !== null &&
          value !== undefined && <input key={name} type="hidden" name={name} value={value} />,
      )}
      {children}
      {error && (
        <p role="alert" className="form-error">
          {error}
        </p>
      )}
    </form>
  );
}
