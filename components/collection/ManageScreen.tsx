import type { ReactNode } from 'react';
import { encode } from 'uqr';
import { CopyLink } from '@/components/site/CopyLink';
import { Link } from '@/components/site/Link';
import { Section } from '@/components/site/Section';
import { countOf } from '@/lib/format/counts';
import { dayOf, formatDay } from '@/lib/format/days';
import { DOWNLOAD_PATH, MANAGE_PATH, sharePath } from '@/lib/url/collection';
import type { AppliedChange, Collection, Share } from '@/types/collection';
import { ChangeForm } from './ChangeForm';
import { CollectionPage } from './CollectionNav';
import { RecentChanges } from './RecentChanges';

/** Dark on light in both themes, as cameras expect. */
function QrCode({ text }: { text: string }): ReactNode {
  const { size, data } = encode(text, { border: 3 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="The link as a QR code"
      className="size-48 rounded-control bg-[#fff]"
      shapeRendering="crispEdges"
    >
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

function OwnLink({ link }: { link: string }): ReactNode {
  const isLocal = /^https?:\/\/(?:localhost|127\.|\[::1\])/.test(link);
  return (
    <>
      <p>
        There is no account, so <strong>this link is the only key</strong>. Keep it where you keep
        passwords: if this browser forgets its cookies, only the link brings your cards back.
        Whoever has it can change them.
      </p>
      <details className="panel px-4 py-2">
        <summary className="cursor-pointer py-1 font-medium">Show the link and its QR code</summary>
        <div className="my-2 grid gap-3">
          <input
            readOnly
            value={link}
            aria-label="Your collection’s link"
            className="field w-full"
          />
          <QrCode text={link} />
          <p className="text-small text-muted">
            {isLocal ? (
              <>
                A phone cannot reach this address. Start the site with{' '}
                <code>cardsift start --lan</code>, and come here again.
              </>
            ) : (
              'Point a phone’s camera at it to open your collection there.'
            )}
          </p>
        </div>
      </details>
      <ChangeForm
        fields={{ do: 'shut-out' }}
        className="flex flex-wrap items-center gap-x-3 gap-y-1"
      >
        <button className="button">Shut out other devices</button>
        <span className="text-small text-muted">
          You get a new link, and the old one stops working.
        </span>
      </ChangeForm>
    </>
  );
}

function Shares({ shares, binders }: Pick<Props, 'shares' | 'binders'>): ReactNode {
  return (
    <Section title="Share it, read-only">
      <p className="mb-3 text-small text-muted">
        Whoever has a shared link can search those cards and see their worth, but never what you
        paid or noted.
      </p>
      <ChangeForm fields={{ do: 'share' }} className="flex flex-wrap gap-2">
        <select name="binder" aria-label="What to share" className="field min-w-0 max-w-full">
          <option value="">Every binder</option>
          {binders.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button className="button primary">Make a link</button>
      </ChangeForm>
      <ul className="item-list panel mt-3 empty:hidden" aria-label="Shared links">
        {shares.map(({ id, binder }) => (
          <li key={id}>
            <p>
              <Link href={sharePath(id)} className="link">
                {binder ?? 'Every binder'}
              </Link>
            </p>
            <CopyLink path={sharePath(id)} />
            <ChangeForm fields={{ do: 'end-share', id }} isSmall>
              <button className="button">End the share</button>
            </ChangeForm>
          </li>
        ))}
      </ul>
    </Section>
  );
}

/** Those that this browser had before it opened another. */
export function OtherCollections({ others }: Pick<Props, 'others'>): ReactNode {
  if (others.length === 0) return null;
  return (
    <Section title="Other collections in this browser">
      <ul className="item-list panel">
        {others.map(({ id, size, created }) => (
          <li key={id}>
            <p>
              {countOf(size, 'holding')} <small>Begun on {formatDay(dayOf(created))}</small>
            </p>
            <ChangeForm fields={{ do: 'switch', id }} isSmall>
              <button className="button">Switch to it</button>
            </ChangeForm>
          </li>
        ))}
      </ul>
    </Section>
  );
}

interface Props {
  link: string;
  binders: readonly string[];
  shares: readonly Share[];
  others: readonly Collection[];
  changes: readonly AppliedChange[];
}

export function ManageScreen({ link, changes, ...rest }: Props): ReactNode {
  return (
    <CollectionPage title="Your collection’s link" current={MANAGE_PATH}>
      <OwnLink link={link} />
      <Shares {...rest} />
      <OtherCollections {...rest} />
      {changes.length > 0 && (
        <Section title="Latest changes">
          <RecentChanges changes={changes} />
        </Section>
      )}
      <Section title="Leave">
        <p className="mb-3">
          <Link href={DOWNLOAD_PATH} className="link">
            Download your cards
          </Link>
          , for Cardsift or another site. Deleting the collection cannot be undone.
        </p>
        <ChangeForm fields={{ do: 'delete' }} className="flex flex-wrap items-end gap-2">
          <label className="labelled">
            Type “delete” to confirm
            <input
              name="confirm"
              required
              autoComplete="off"
              autoCapitalize="none"
              className="field"
            />
          </label>
          <button className="button text-fall">Delete the collection</button>
        </ChangeForm>
      </Section>
    </CollectionPage>
  );
}
