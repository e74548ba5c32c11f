'use client';

import { useRef, useState, type FormEvent, type ReactNode } from 'react';
import { CHANGE_PATH } from '@/lib/url/collection';
import { BinderField } from './BinderField';
import { useCollection } from './CollectionState';
import { newToken, send } from './send';

/** For a thumb, which then need not leave the keyboard's digits. */
const ENDINGS = { ' r': 'Reverse', ' f': 'Foil', ' x2': '×2', ' lp': 'LP', ' mp': 'MP' };

interface Waiting {
  token: string;
  fields: URLSearchParams;
  error?: string;
}

interface Props {
  set: string;
  binder: string;
  /** The collection's, so that without JavaScript a second `25` differs from a double press. */
  revision: number;
}

/** The box is free again at once. What has not landed yet stays listed under it, with any error. */
export function StackEntry({ set, binder, revision }: Props): ReactNode {
  const { report } = useCollection();
  const box = useRef<HTMLInputElement>(null);
  const [waiting, setWaiting] = useState<Waiting[]>([]);
  const [firstBinder] = useState(binder);
  const drop = (token: string): void =>
    setWaiting((all) => all.filter((each) => each.token !== token));

  async function enter({ token, fields }: Waiting): Promise<void> {
    drop(token);
    setWaiting((all) => [{ token, fields }, ...all]);
    const reply = await send(fields, token);
    drop(token);
    if ('error' in reply) setWaiting((all) => [{ token, fields, error: reply.error }, ...all]);
    else report(reply, !reply.isFirst);
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!box.current?.value.trim()) return;
    const fields = new URLSearchParams(
      [...new FormData(event.currentTarget)].map(([name, value]) => [name, String(value)]),
    );
    box.current.value = '';
    box.current.focus();
    void enter({ token: newToken(), fields });
  }

  return (
    <form method="post" action={CHANGE_PATH} className="grid gap-3" onSubmit={submit}>
      {Object.entries({ do: 'enter', set, revision }).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <div className="flex items-end gap-2">
        <label className="labelled min-w-0 grow">
          Number
          <input
            ref={box}
            name="typed"
            className="field"
            placeholder="25, 25r, 7 x3 lp"
            required
            autoFocus
            autoComplete="off"
            autoCapitalize="none"
            enterKeyHint="send"
            maxLength={80}
          />
        </label>
        <div className="w-24">
          <BinderField defaultValue={firstBinder} />
        </div>
        <button className="button primary">Add</button>
      </div>
      <div className="needs-script flex flex-wrap gap-1.5">
        {Object.entries(ENDINGS).map(([ending, label]) => (
          <button
            key={ending}
            type="button"
            className="button"
            onClick={() => {
              if (box.current) box.current.value += ending;
              box.current?.focus();
            }}
          >
            {label}
          </button>
        ))}
      </div>
      <ul aria-live="polite" className="grid gap-1.5 text-small empty:hidden">
        {waiting.map((each) => (
          <li key={each.token} className={each.error ? 'form-error' : 'text-muted'}>
            <b>{each.fields.get('typed')}</b>: {each.error ?? 'Adding…'}{' '}
            {each.error && (
              <>
                <button type="button" className="link" onClick={() => enter(each)}>
                  Try again
                </button>{' '}
                <button type="button" className="link" onClick={() => drop(each.token)}>
                  Dismiss
                </button>
              </>
            )}
          </li>
        ))}
      </ul>
    </form>
  );
}
