'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { Icon } from './Icon';

const SHOWN_MS = 2500;

interface Props {
  path: string;
  label?: string;
  /** For screen readers, where a page has a second such button. */
  name?: string;
}

/** Copies a canonical path as a whole URL. A phone gets its share sheet. */
export function CopyLink({ path, label = 'Copy link', name }: Props): ReactNode {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(() => setCopied(false), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [isCopied]);

  async function share(): Promise<void> {
    const url = location.origin + path;
    try {
      if ('share' in navigator && matchMedia('(pointer: coarse)').matches) {
        await navigator.share({ title: document.title, url });
      } else {
        await navigator.clipboard.writeText(url);
        setCopied(true);
      }
    } catch (error) {
      // The clipboard is available only on HTTPS and localhost.
      if (!(error instanceof DOMException && error.name === 'AbortError'))
        prompt('Copy this link', url);
    }
  }

  return (
    <>
      <button type="button" className="button needs-script" aria-label={name} onClick={share}>
        <Icon name={isCopied ? 'check' : 'link'} />
        <span className="wide-only">{label}</span>
      </button>
      <span aria-live="polite" className={isCopied ? 'toast' : 'sr-only'}>
        {isCopied && 'Link copied'}
      </span>
    </>
  );
}
