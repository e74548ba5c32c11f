import { useEffect, useRef, type ReactNode } from 'react';
import type { Suggestion } from '@/types/answer';

interface Props {
  id: string;
  suggestions: Suggestion[];
  /** The one that the arrow keys are on, or -1. */
  active: number;
  onChoose(suggestion: Suggestion): void;
}

function Label({ text, description }: Suggestion): ReactNode {
  if (!description) return text;
  const term = /\w+[:=<>]+("[^"]*"|\S*)$/.exec(text)?.[0] ?? text;
  const isPlain = term.toLowerCase().includes(description.toLowerCase());
  return (
    <>
      <code>{term}</code>
      {!isPlain && <span className="text-muted"> {description}</span>}
    </>
  );
}

/** A row of its own under the box, not a drop-down, so that it never covers the live results. */
export function SuggestionRow({ id, suggestions, active, onChoose }: Props): ReactNode {
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    list.current?.children[active]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [active]);

  return (
    <ul
      ref={list}
      id={id}
      role="listbox"
      aria-label="Suggestions"
      aria-orientation="horizontal"
      tabIndex={-1}
      hidden={suggestions.length === 0}
      // The box keeps the focus, and with it the row stays open for the click.
      onMouseDown={(event) => event.preventDefault()}
    >
      {suggestions.map((suggestion, at) => (
        <li
          key={suggestion.text}
          id={`${id}-${at}`}
          role="option"
          aria-selected={at === active}
          className="chip"
          onClick={() => onChoose(suggestion)}
        >
          <Label {...suggestion} />
        </li>
      ))}
    </ul>
  );
}
