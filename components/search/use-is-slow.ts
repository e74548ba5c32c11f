import { useDebounce } from 'use-debounce';

const SLOW_MS = 200;

/**
 * Whether a wait has lasted long enough to animate. Most results come sooner, and an animation would
 * then only flicker, and take the browser's time from drawing them.
 */
export function useIsSlow(isWaiting: boolean): boolean {
  const [hasLasted] = useDebounce(isWaiting, SLOW_MS);
  return isWaiting && hasLasted;
}
