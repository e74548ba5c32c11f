import type { ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { Section } from '@/components/site/Section';
import { OPERATORS, PLAIN_FORMS } from '@/lib/query/forms';
import { KEYWORDS } from '@/lib/query/keywords';
import type { Keyword } from '@/lib/query/keywords/kinds';
import { LIMITS } from '@/lib/query/parse';
import { searchHref } from '@/lib/url/links';
import { KNOWN_GAMES } from '@/lib/games';
import { MAX_TEXT_LENGTH } from '@/types/search';
import { Glossary } from './Glossary';

interface Entry {
  form: string;
  meaning: string;
  examples: readonly string[];
}

function Entries({
  entries,
  isCode = true,
}: {
  entries: readonly Entry[];
  isCode?: boolean;
}): ReactNode {
  return (
    <dl className="syntax">
      {entries.map(({ form, meaning, examples }) => (
        <div key={form}>
          <dt>{isCode ? <code>{form}</code> : form}</dt>
          <dd className="text-muted">{meaning}</dd>
          <dd className="flex flex-wrap gap-1.5">
            {examples.map((q) => (
              <Link key={q} href={searchHref({ q })} className="chip">
                {q}
              </Link>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function entryOf({ names, ordered, meaning, examples }: Keyword): Entry {
  const form = ordered
    ? `${names.join(' ')} < <= = >= >`
    : names.map((name) => `${name}:`).join(' ');
  return { form, meaning, examples };
}

const SECTIONS = [...new Set(KEYWORDS.flatMap(({ section }) => section ?? []))];

function entriesIn(section: string | undefined): Entry[] {
  return KEYWORDS.filter((keyword) => keyword.section === section).map(entryOf);
}

export function SyntaxGuide(): ReactNode {
  const aliases = KNOWN_GAMES.flatMap(({ name, aliases: [alias] }) =>
    alias ? [`${alias} (${name})`] : [],
  );
  return (
    <>
      <h1 className="text-display">Search help</h1>
      <p className="mt-2 max-w-prose text-muted">
        Most of the time a name is enough. Keywords narrow a search from the same box, in any letter
        case, together with the filters. A real card name always wins over syntax, so{' '}
        <em>Fight or Flight</em> and <em>Type: Null</em> need no quotes. Press <kbd>/</kbd> to reach
        the box.
      </p>
      <Section title="New to cards?">
        <Glossary />
      </Section>
      <Section title="Plain words">
        <Entries entries={PLAIN_FORMS} isCode={false} />
      </Section>
      <Section title="Keywords">
        <Entries entries={entriesIn(undefined)} />
        <p className="mt-3 text-small text-muted">Short names for games: {aliases.join(', ')}.</p>
      </Section>
      {SECTIONS.map((section) => (
        <Section key={section} title={section}>
          <Entries entries={entriesIn(section)} />
        </Section>
      ))}
      <Section title="Combining">
        <Entries entries={OPERATORS} />
        <p className="mt-3 text-small text-muted">
          A search holds up to {MAX_TEXT_LENGTH} characters, {LIMITS.words} words and {LIMITS.terms}{' '}
          terms, with brackets {LIMITS.depth} deep. The page says what it had to ignore, such as
          regular expressions and Scryfall’s tags.
        </p>
      </Section>
    </>
  );
}
