import { formatCount } from '@/lib/format/counts';
import type { ListProblem } from '@/types/list';
import { MOST_LIST_BYTES, MOST_LIST_LINES } from '@/types/list-file';

export type { ListProblem };

export function problem(message: string, status = 422): ListProblem {
  return { message, status };
}

/** Checks the shape, since `instanceof` fails across bundles and worker threads. */
export function isProblem(value: unknown): value is ListProblem {
  return typeof value === 'object' && value !== null && 'message' in value && 'status' in value;
}

const SPLIT_IT = 'Split it into smaller lists and price each one.';

export const TOO_LARGE = problem(
  `This list is larger than ${MOST_LIST_BYTES / 2 ** 20} MB, which is the limit. ${SPLIT_IT}`,
  413,
);

export const TOO_LONG = problem(
  `This list has more than ${formatCount(MOST_LIST_LINES)} lines, which is the limit. ${SPLIT_IT}`,
  413,
);

export const DAMAGED = problem(
  'The list was cut short or is damaged. Paste or upload it again.',
  400,
);

export const EXPIRED = problem(
  'This list is no longer here: an upload is kept for a day at most. Upload it again, or open it under Saved if you saved it.',
  404,
);

export const NOT_KEPT = problem(
  'This site cannot store your list just now. Go back, and send it again in a while.',
  503,
);

/** Why a POST got no address. The middleware names one to the page by its status, under `refused`. */
export const REFUSALS = [TOO_LARGE, DAMAGED, EXPIRED, NOT_KEPT];
