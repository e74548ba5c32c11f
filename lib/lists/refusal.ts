import { formatCount } from '@/lib/format/counts';
import { MOST_LIST_BYTES, MOST_LIST_LINES, type Refusal } from '@/types/list';

export type { Refusal };

export function refusal(message: string, status = 422): Refusal {
  return { message, status };
}

/** By shape, because the server's bundle and the page's would each have a class of their own. */
export function isRefusal(value: unknown): value is Refusal {
  return typeof value === 'object' && value !== null && 'message' in value && 'status' in value;
}

const SPLIT_IT = 'Split it into smaller lists and price each one.';

export const TOO_LARGE = refusal(
  `This list is larger than ${MOST_LIST_BYTES / 2 ** 20} MB, which is the limit. ${SPLIT_IT}`,
  413,
);

export const TOO_LONG = refusal(
  `This list has more than ${formatCount(MOST_LIST_LINES)} lines, which is the limit. ${SPLIT_IT}`,
  413,
);
