import type { ReactNode } from 'react';
import { FeedAddress } from '@/components/site/FeedAddress';
import { Icon } from '@/components/site/Icon';

/** The browser opens the panel itself, so it needs no script. */
export function FollowButton({ url }: { url: string }): ReactNode {
  return (
    <>
      <button type="button" className="button" popoverTarget="follow">
        <Icon name="bell" />
        <span className="wide-only">Follow</span>
      </button>
      <div
        id="follow"
        popover="auto"
        role="dialog"
        aria-label="Follow this search"
        className="follow"
      >
        <div className="flex items-center justify-between">
          <b className="text-heading">Follow this search</b>
          <button type="button" className="button" popoverTarget="follow" aria-label="Close">
            <Icon name="close" />
          </button>
        </div>
        <p>
          With a price filter, you hear each time a card comes inside it. Without one, you hear of
          each large rise or fall.
        </p>
        <FeedAddress url={url} />
      </div>
    </>
  );
}
