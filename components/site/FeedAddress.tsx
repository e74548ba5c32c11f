import type { ReactNode } from 'react';
import { CopyLink } from './CopyLink';

/** A feed's address, and what to do with it for someone who has never used one. */
export function FeedAddress({ url }: { url: string }): ReactNode {
  const { pathname, search } = new URL(url);
  return (
    <div className="feed-address">
      <p>
        Paste this link into a feed reader, a free app such as Feedly or NetNewsWire that checks it
        for you and shows what is new. You need no account here.
      </p>
      <div className="flex gap-2">
        <a href={pathname + search} rel="nofollow" type="application/atom+xml" className="field">
          <span className="truncate">{url}</span>
        </a>
        <CopyLink path={pathname + search} label="Copy" name="Copy the feed’s link" />
      </div>
    </div>
  );
}
