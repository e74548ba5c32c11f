import { useEffect, useState, type ReactNode } from 'react';
import { isPlainClick } from '@/components/search/clicks';
import { useSearch } from '@/components/search/SearchState';
import { formatCount } from '@/lib/format/counts';
import { slug } from '@/lib/format/slug';
import { inOrder } from '@/lib/url/keys';
import { facetHref } from '@/lib/url/links';
import type { PanelFacet, FacetValue } from '@/types/search';
import { FacetOption } from './FacetOption';

export interface ShownFacet {
  /** The top few and the chosen ones. */
  values: FacetValue[];
  total: number;
}

const MOST_LISTED = 100;

function narrow(values: FacetValue[], typed: string): FacetValue[] {
  const words = slug(typed).split('-');
  return values.filter(({ label }) => words.every((word) => slug(label).includes(word)));
}

/** Fetches all of a facet's values on opening. Hundreds of sets would bloat every page. */
function useAllValues(href: string | null): FacetValue[] | 'failed' | null {
  const [values, setValues] = useState<FacetValue[] | 'failed' | null>(null);

  useEffect(() => {
    if (href === null) return setValues(null);
    const request = new AbortController();
    fetch(`/api${href}`, { signal: request.signal })
      .then((response) => response.json())
      .then(setValues, () => request.signal.aborted || setValues('failed'));
    return () => request.abort();
  }, [href]);

  return values;
}

interface Props extends ShownFacet {
  facet: PanelFacet;
  name: string;
}

export function FacetGroup({ facet, name, values, total }: Props): ReactNode {
  const { search, change } = useSearch();
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState('');
  // A facet's own choices do not change its counts, so ticking one fetches nothing.
  const all = useAllValues(isOpen ? facetHref(facet, { ...search, [facet]: [] }) : null);
  const listed = isOpen ? narrow(Array.isArray(all) ? all : values, typed) : values;
  const prompt = `Find ${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name.toLowerCase()}`;

  function toggle(value: string, isOn: boolean): void {
    change((latest) => {
      const others = latest[facet].filter((each) => each !== value);
      return { [facet]: isOn ? inOrder([...others, value]) : others };
    });
  }

  return (
    <fieldset className="facet">
      <legend>{name}</legend>
      {isOpen && (
        <input
          type="text"
          className="field mb-1.5 w-full"
          placeholder={prompt}
          aria-label={prompt}
          autoFocus
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
      )}
      <div className={isOpen ? 'facet-scroll' : undefined}>
        {listed.slice(0, isOpen ? MOST_LISTED : undefined).map((option) => (
          <FacetOption
            key={option.value}
            facet={facet}
            option={option}
            checked={search[facet].includes(option.value)}
            onChange={(event) => toggle(option.value, event.target.checked)}
          />
        ))}
        {isOpen && listed.length > MOST_LISTED && (
          <p className="facet-note">Type to find the others.</p>
        )}
        {isOpen && listed.length === 0 && all && <p className="facet-note">None is called so.</p>}
        {all === 'failed' && <p className="facet-note">The whole list could not be loaded.</p>}
      </div>
      {(isOpen || total > values.length) && (
        <a
          href={facetHref(facet, search)}
          className="facet-more"
          data-edits-search
          aria-expanded={isOpen}
          onClick={(event) => {
            if (!isPlainClick(event)) return;
            event.preventDefault();
            setOpen(!isOpen);
            setTyped('');
          }}
        >
          {isOpen ? 'Show fewer' : `Show all ${formatCount(total)}`}
          <span className="sr-only"> ({name.toLowerCase()})</span>
        </a>
      )}
    </fieldset>
  );
}
