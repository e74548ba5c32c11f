import {
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { useLazy } from '@/components/saved/use-lazy';
import { Icon } from '@/components/site/Icon';
import { useOnHydration } from '@/components/site/use-on-hydration';
import type { Suggestion } from '@/types/answer';
import { MAX_TEXT_LENGTH } from '@/types/search';
import { SuggestionRow } from './SuggestionRow';
import { useIsSlow } from './use-is-slow';
import { useSuggestions } from './use-suggestions';

const LIST_ID = 'suggestions';

const TAKES_TEXT = 'input:not([type=checkbox], [type=radio]), textarea, [contenteditable]';

/** `/` moves to the box, unless the visitor is typing somewhere. */
function useSlashKey(box: RefObject<HTMLInputElement | null>): void {
  useEffect(() => {
    const onKey = (event: globalThis.KeyboardEvent): void => {
      if (event.key !== '/' || event.ctrlKey || event.metaKey) return;
      if (event.target instanceof Element && event.target.matches(TAKES_TEXT)) return;
      event.preventDefault();
      box.current?.focus();
      box.current?.select();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [box]);
}

interface Props {
  /** Of the page whose holdings it searches. */
  path?: string;
  text: string;
  isBusy: boolean;
  /** While an input method is composing, the text is not yet what the visitor means. */
  onType(text: string, isComposing: boolean): void;
  /** Enter, Escape, the clear button or a suggestion: search for this now. */
  onCommit(text: string): void;
  children?: ReactNode;
}

/** The search form as a combobox. Its owner decides what typing does. */
export function SearchBox({ path, text, isBusy, onType, onCommit, children }: Props): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [isComposing, setComposing] = useState(false);
  const [activeText, setActiveText] = useState<string | null>(null);
  const fetched = useSuggestions(text, isOpen && !isComposing);
  // Names are suggested from the whole catalogue, so among holdings they would mislead.
  const suggestions = isOpen ? fetched.filter(({ description }) => !path || description) : [];
  const active = suggestions.findIndex((suggestion) => suggestion.text === activeText);
  const [recents, loadNow] = useLazy(
    () => import('@/components/saved/Recents'),
    'cardsift:recent:',
  );

  const isSlow = useIsSlow(isBusy);

  useSlashKey(box);
  useOnHydration(() => {
    const early = box.current?.value ?? text;
    if (early !== text) onType(early, false);
  });

  function type(typed: string, composing: boolean): void {
    setOpen(true);
    setActiveText(null);
    onType(typed, composing);
    if (!composing) void loadNow().then((code) => code?.recordSearchText('type', typed));
  }

  function commit(typed: string): void {
    setOpen(false);
    setActiveText(null);
    onCommit(typed);
    void loadNow().then((code) => code?.recordSearchText('commit', typed));
  }

  function choose(suggestion: Suggestion): void {
    // A keyword still needs its value, so the suggestions go on.
    if (/[:<>=]$/.test(suggestion.text)) type(suggestion.text, false);
    else commit(suggestion.text);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const chosen = suggestions[active];
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      const next =
        event.key === 'ArrowDown' ? active + 1 : (active < 0 ? suggestions.length : active) - 1;
      setOpen(true);
      setActiveText(suggestions[next]?.text ?? null);
    } else if (event.key === 'Escape') commit(chosen ? text : '');
    else if (event.key === 'Enter' && chosen) choose(chosen);
    else return;
    event.preventDefault();
  }

  return (
    <form
      role="search"
      action={path ?? '/'}
      method="get"
      className="search-form"
      onSubmit={(event) => {
        event.preventDefault();
        commit(text);
      }}
    >
      <div className="search-field" data-busy={isBusy || undefined} data-slow={isSlow || undefined}>
        <button type="submit" aria-label="Search" tabIndex={-1}>
          <Icon name="search" />
        </button>
        <input
          ref={box}
          type="search"
          name="q"
          value={text}
          maxLength={MAX_TEXT_LENGTH}
          placeholder={path ? 'Search these cards' : 'Name, set or number'}
          autoComplete="off"
          autoCapitalize="none"
          autoCorrect="off"
          spellCheck={false}
          role="combobox"
          aria-label="Search cards"
          aria-autocomplete="list"
          aria-controls={LIST_ID}
          aria-expanded={suggestions.length > 0}
          aria-activedescendant={active < 0 ? undefined : `${LIST_ID}-${active}`}
          aria-keyshortcuts="/"
          onChange={(event) => type(event.target.value, isComposing)}
          onCompositionStart={() => {
            setComposing(true);
            onType(text, true);
          }}
          onCompositionEnd={(event) => {
            setComposing(false);
            type(event.currentTarget.value, false);
          }}
          onKeyDown={onKeyDown}
          onBlur={() => setOpen(false)}
        />
        {text && (
          <button
            type="button"
            aria-label="Clear the search"
            className="needs-script"
            onClick={() => {
              commit('');
              box.current?.focus();
            }}
          >
            <Icon name="close" />
          </button>
        )}
      </div>
      <div className="search-under">
        <SuggestionRow id={LIST_ID} suggestions={suggestions} active={active} onChoose={choose} />
        {!text && recents && <recents.Recents box={box} onChoose={commit} />}
      </div>
      {children}
    </form>
  );
}
