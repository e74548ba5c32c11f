// A price series is stored as one blob: each point as its differences in day and cents from the
// point before, as zigzag base-128 numbers. That takes two or three bytes a point.
import type { PricePoint } from '@/types/card';

const MAX_BYTES_PER_POINT = 10;

export function packPrices(prices: readonly PricePoint[]): Uint8Array {
  const bytes = Buffer.allocUnsafe(prices.length * MAX_BYTES_PER_POINT);
  let length = 0;
  const put = (difference: number): void => {
    let rest = difference < 0 ? -2 * difference - 1 : 2 * difference;
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes[length++] = (rest % 128) + 128;
    bytes[length++] = rest;
  };
  let before: PricePoint = [0, 0];
  for (const point of prices) {
    put(point[0] - before[0]);
    put(point[1] - before[1]);
    before = point;
  }
  return bytes.subarray(0, length);
}

export function unpackPrices(bytes: Uint8Array): PricePoint[] {
  let at = 0;
  const take = (): number => {
    let zigzag = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) {
      byte = bytes[at++] ?? 0;
      zigzag += (byte % 128) * scale;
    }
    return zigzag % 2 ? -(zigzag + 1) / 2 : zigzag / 2;
  };
  const prices: PricePoint[] = [];
  for (let day = 0, cents = 0; at < bytes.length;)
    prices.push([(day += take()), (cents += take())]);
  return prices;
}
