type Click = Pick<MouseEvent, 'button' | 'target' | `${'alt' | 'ctrl' | 'meta' | 'shift'}Key`>;

export function opensHere(event: Click): boolean {
  return event.button === 0 && !event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
}

const LEAVES = 'a:not([data-edits-search], [download], [href^="#"])';

/** The link by which a click leaves this search, if it does. */
export function linkAway(event: Click): HTMLAnchorElement | null {
  return opensHere(event) && event.target instanceof Element ? event.target.closest(LEAVES) : null;
}
