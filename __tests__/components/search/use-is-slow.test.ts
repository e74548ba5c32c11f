/** @jest-environment jsdom */
import { jest } from '@jest/globals';
import { act, renderHook } from '@testing-library/react';
import { useIsSlow } from '@/components/search/use-is-slow';

test('a wait is slow only after 200 ms, and no longer once it ends', () => {
  jest.useFakeTimers();
  const { result, rerender } = renderHook(useIsSlow, { initialProps: false });
  const after = (isWaiting: boolean, ms: number) => {
    rerender(isWaiting);
    act(() => jest.advanceTimersByTime(ms));
    return result.current;
  };
  expect([after(true, 150), after(false, 500)]).toEqual([false, false]);
  expect([after(true, 199), after(true, 1), after(false, 0)]).toEqual([false, true, false]);
  jest.useRealTimers();
});
