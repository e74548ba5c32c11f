type Click = Pick<MouseEvent, 'button' | 'target' | `${'alt' | 'ctrl' | 'meta' | 'shift'}Key`>;

export function isPlainClick(event: Click): boolean {
  return event.button === 0 && !event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
}

const LEAVING_LINKS = 'a:not([data-edits-search], [download], [href^="#"])';

/** The clicked link, if following it leaves the current search. */
export function linkLeavingSearch(event: Click): HTMLAnchorElement | null {
  return isPlainClick(event) && event.target instanceof Element
    ? event.target.closest(LEAVING_LINKS)
    : null;
}
