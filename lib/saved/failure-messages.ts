import { MAX_SAVED, MAX_SAVED_LISTS, type SaveFailure } from '@/types/saved';

export const FAILURE_MESSAGES: Record<SaveFailure, string> = {
  blocked:
    'This browser is blocking storage for this site. Allow cookies and site data for it, or bookmark your searches instead.',
  full: 'This browser’s storage for this site is full. Remove a saved search or free some space, then try again.',
  newer:
    'A newer version of Cardsift saved this search, so it is left as it is. Reload the page to get that version.',
  limit: `You have ${MAX_SAVED} saved searches, which is the limit. Remove one to make room.`,
  gone: 'This search has been removed in another tab.',
};

export const LIST_FAILURE_MESSAGES: Record<SaveFailure, string> = {
  blocked: 'This browser is blocking storage for this site. Allow cookies and site data for it.',
  full: 'This browser’s storage for this site has no room for that. Everything saved before is as it was. Remove a saved list, then try again.',
  newer: FAILURE_MESSAGES.newer.replace('search', 'list'),
  limit: `You have ${MAX_SAVED_LISTS} saved lists, which is the limit. Remove one to make room.`,
  gone: 'This list has been removed in another tab.',
};
