import { scaleLinear, scaleUtc } from 'd3-scale';
import type { ReactNode } from 'react';
import { DAY_MS, formatDay } from '@/lib/format/days';
import { formatMoney, formatShortMoney, stepOf } from '@/lib/format/money';
import type { ChartLine } from '@/lib/prices/chart';
import { summarize, splitAtGaps } from '@/lib/prices/series';
import type { Cents, Day, PricePoint } from '@/types/card';
import type { Currency } from '@/types/money';

/** The Tab key stops at about this many points. The pointer reaches every one. */
const TAB_STOPS = 12;
const MOST_DATE_TICKS = 5;

const dateFormat = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat('en-US', { month: 'short', timeZone: 'UTC', ...options });
const TICK_FORMATS = {
  day: dateFormat({ day: 'numeric' }),
  month: dateFormat({ year: 'numeric' }),
};

const percent = (value: number): string => `${value.toFixed(2)}%`;

interface Props {
  lines: ChartLine[];
  currency?: Currency;
}

interface Scales {
  x(day: number): number;
  y(cents: number): number;
}

/** A tooltip for each day on which any line has a price. */
function Tooltips({ lines, currency, x, y }: Scales & Props): ReactNode {
  const byDay = new Map<Day, { series: number; cents: Cents; label: string }[]>();
  for (const [series, { prices, ...line }] of lines.entries()) {
    const name = lines.length > 1 ? `${line.name} ` : '';
    for (const [day, cents] of prices.filter((point) => point[1] > 0)) {
      byDay.set(day, [
        ...(byDay.get(day) ?? []),
        { series, cents, label: name + formatMoney(cents, currency) },
      ]);
    }
  }
  const days = [...byDay.keys()].sort((a, b) => a - b);
  const stride = Math.ceil(days.length / TAB_STOPS);
  const notable = lines.flatMap(({ summary }) => [
    summary.low[0],
    summary.high[0],
    summary.last[0],
  ]);
  return days.map((day, at) => {
    // A day's hover area reaches halfway to each neighbour.
    const from = x((day + (days[at - 1] ?? day - 1)) / 2);
    const to = x((day + (days[at + 1] ?? day + 1)) / 2);
    const isStop = at % stride === 0 || notable.includes(day);
    const points = byDay.get(day) ?? [];
    const labels = points.map(({ label }) => label);
    const text = `${labels.join(', ')} on ${formatDay(day)}`;
    // Two prices and a date are too wide for one row on a phone.
    const rows = points.length > 1 ? [labels.join(', '), formatDay(day)] : [text];
    return (
      <g key={day} className="read-out" role="img" aria-label={text} tabIndex={isStop ? 0 : -1}>
        <rect
          x={percent(Math.max(from, -1))}
          width={percent(Math.min(to, 101) - Math.max(from, -1))}
          height="100%"
        />
        <line x1={percent(x(day))} x2={percent(x(day))} y2="100%" />
        {points.map(({ series, cents }) => (
          <circle
            key={series}
            data-series={series}
            cx={percent(x(day))}
            cy={percent(y(cents))}
            r={4.5}
          />
        ))}
        {rows.map((row, place) => (
          <text
            key={row}
            x={percent(x(day))}
            y={rows.length > 1 ? place * 16 - 24 : -12}
            textAnchor={x(day) < 30 ? 'start' : x(day) > 70 ? 'end' : 'middle'}
          >
            {row}
          </text>
        ))}
      </g>
    );
  });
}

function Line({
  line,
  series,
  isShaded,
  x,
  y,
}: Scales & { line: ChartLine; series: number; isShaded: boolean }): ReactNode {
  const runs = splitAtGaps(line.prices);
  const trace = (run: PricePoint[]): string =>
    run.map(([day, cents]) => `${x(day).toFixed(2)} ${y(cents).toFixed(2)}`).join(' ');
  const area = (run: PricePoint[]): string =>
    `M${trace(run)}V100H${x(run[0]?.[0] ?? 0).toFixed(2)}z`;
  const dots = new Set([...runs.filter((run) => run.length === 1).flat(), line.summary.last]);
  return (
    <g data-series={series} aria-hidden>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        {isShaded && <path className="area" d={runs.map(area).join('')} />}
        <path className="line" d={runs.map((run) => `M${trace(run)}`).join('')} />
      </svg>
      {[...dots].map(([day, cents]) => (
        <circle key={day} className="dot" cx={percent(x(day))} cy={percent(y(cents))} r={3} />
      ))}
    </g>
  );
}

/** Positions are percentages, so the chart takes any width while its text keeps its size. */
export function PriceChart({ lines, currency = 'USD' }: Props): ReactNode {
  const all = lines.flatMap(({ prices }) => prices).sort(([a], [b]) => a - b);
  const summary = summarize(all);
  if (!summary) return null;
  const { first, last, low, high } = summary;
  const margin = Math.max((high[1] - low[1]) / 10, high[1] / 50, 2);
  const y = scaleLinear([Math.max(0, low[1] - margin), high[1] + margin], [100, 0]).nice(4);
  const time = scaleUtc([first[0] * DAY_MS, last[0] * DAY_MS], [0, 100]);
  const x = (day: number): number => time(day * DAY_MS);

  const days = time.ticks(4).filter((date) => date.getTime() % DAY_MS === 0);
  const dates = days.filter((_, at) => at % Math.ceil(days.length / MOST_DATE_TICKS) === 0);
  const tickFormat = TICK_FORMATS[last[0] - first[0] > 200 ? 'month' : 'day'];

  const amounts = y.ticks(4).filter((cents) => cents % stepOf(currency) === 0);
  const widest = Math.max(...amounts.map((cents) => formatShortMoney(cents, currency).length), 6);

  return (
    <div className="chart" style={{ paddingLeft: `${widest * 0.46 + 0.75}rem` }}>
      <svg role="group" aria-label={`Price from ${formatDay(first[0])} to ${formatDay(last[0])}`}>
        <g className="axes" aria-hidden>
          {amounts.map((cents) => (
            <g key={cents}>
              <line x2="100%" y1={percent(y(cents))} y2={percent(y(cents))} />
              <text x={-8} y={percent(y(cents))} dy="0.35em" textAnchor="end">
                {formatShortMoney(cents, currency)}
              </text>
            </g>
          ))}
          {dates.map((date, at) => (
            <text
              key={date.getTime()}
              className={at % 2 && dates.length > 2 ? 'max-sm:hidden' : undefined}
              x={percent(time(date))}
              y="100%"
              dy={20}
              textAnchor={time(date) > 92 ? 'end' : 'middle'}
            >
              {tickFormat.format(date)}
            </text>
          ))}
        </g>
        {/* The first line is drawn last, so that it lies on top. */}
        {lines
          .map((line, series) => (
            <Line key={series} isShaded={lines.length === 1} {...{ line, series, x, y }} />
          ))
          .reverse()}
        <Tooltips lines={lines} currency={currency} x={x} y={y} />
      </svg>
    </div>
  );
}
