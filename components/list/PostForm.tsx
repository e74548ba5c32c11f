'use client';

import { useEffect, useState, type FormEvent, type ReactNode } from 'react';
import { MOST_LIST_BYTES } from '@/types/list-file';

interface Props {
  id?: string;
  action: string;
  children: ReactNode;
}

/** Reports an oversized file before the upload, which could take minutes. */
function checkFile({ target }: FormEvent): void {
  if (!(target instanceof HTMLInputElement) || target.type !== 'file') return;
  const isTooLarge = (target.files?.[0]?.size ?? 0) > MOST_LIST_BYTES;
  const limit = `This file is larger than ${MOST_LIST_BYTES / 2 ** 20} MB, which is the limit. Split it into smaller lists.`;
  target.setCustomValidity(isTooLarge ? limit : '');
  target.reportValidity();
}

const BUSY_MS = 20_000;

/** A plain form. JavaScript only adds a busy message, as a long list takes seconds. */
export function PostForm({ id, action, children }: Props): ReactNode {
  const [isBusy, setBusy] = useState(false);
  useEffect(() => {
    if (!isBusy) return;
    // The page may stay after all: on Back, on Stop, or when the answer is a download.
    const clearBusy = (): void => setBusy(false);
    const timer = setTimeout(clearBusy, BUSY_MS);
    addEventListener('pageshow', clearBusy);
    return () => {
      clearTimeout(timer);
      removeEventListener('pageshow', clearBusy);
    };
  }, [isBusy]);

  function submit({ nativeEvent }: FormEvent): void {
    const button = nativeEvent instanceof SubmitEvent ? nativeEvent.submitter : null;
    setBusy(!button?.hasAttribute('data-download'));
  }

  return (
    <form
      id={id}
      method="post"
      action={action}
      encType="multipart/form-data"
      onChange={checkFile}
      onSubmit={submit}
    >
      {children}
      <span aria-live="polite" className={isBusy ? 'toast' : 'sr-only'}>
        {isBusy && 'Pricing your list…'}
      </span>
    </form>
  );
}
