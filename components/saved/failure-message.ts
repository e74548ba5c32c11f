import type { StorageFailure } from '@/lib/saved/storage';
import type { SavedKind, SaveFailure } from '@/lib/saved/store';

export const STORAGE_MESSAGES: Record<StorageFailure, string> = {
  blocked:
    'This browser is blocking storage for this site. Allow cookies and site data for it, or use bookmarks instead.',
  full: 'This browser’s storage for this site is full. Everything saved before is as it was. Remove a saved search or list, then try again.',
};

export function failureMessage({ noun, plural, limit }: SavedKind, failure: SaveFailure): string {
  return {
    ...STORAGE_MESSAGES,
    newer: `A newer version of Cardsift saved this ${noun}, so it is left as it is. Reload the page to get that version.`,
    limit: `You have ${limit} saved ${plural}, which is the limit. Remove one to make room.`,
    gone: `This ${noun} has been removed in another tab.`,
  }[failure];
}
