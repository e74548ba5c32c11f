import { countOf, formatCount } from '@/lib/format/counts';
import { formatAge, readIsoDay } from '@/lib/format/days';
import { describeDamage } from '@/lib/format/errors';
import { CAUSE_TEXTS } from '@/lib/live/pause';
import { statusOf, type JustTcgStatus, type SourceStatus, type Status } from '@/lib/site/status';
import { checkCatalogue, withSite } from './with-site';

function gameLines({ games }: Status): string[] {
  const held = games.filter(({ cards }) => cards > 0);
  const width = Math.max(...held.map(({ name }) => name.length));
  return held.map(({ name, cards, pricedOn }) => {
    const day = readIsoDay(pricedOn ?? '');
    const age = day === null ? 'no prices' : `most prices from ${pricedOn} (${formatAge(day)})`;
    return `  ${name.padEnd(width)} ${formatCount(cards).padStart(9)}  ${age}`;
  });
}

function sourceLines({ title, lastSuccess, nextRun, lastError, running }: SourceStatus): string[] {
  const minute = (time: string): string => `${time.slice(0, 16).replace('T', ' ')} UTC`;
  const isDue = nextRun === null || Date.parse(nextRun) <= Date.now();
  const next = isDue ? 'Due now' : `Next run ${minute(nextRun)}`;
  return [
    `${title}: ${lastSuccess ? `last synced ${minute(lastSuccess)}` : 'no sync has finished yet'}. ` +
      (running
        ? `Running, at ${formatCount(running.done)} of ${formatCount(running.total)}.`
        : `${next}.`),
    ...(lastError ? [`  Failed ${minute(lastError.at)}: ${lastError.message}`] : []),
    ...(lastError?.others ?? []).map((fault) => `    ${fault}`),
  ];
}

function budgetLines({ state, cause, retryAt, plan, minute, day, month }: JustTcgStatus): string[] {
  const left = (used: number, limit: number): string =>
    `${formatCount(Math.max(0, limit - used))} of ${formatCount(limit)} requests left`;
  return [
    `JustTCG: ${state}. Plan: ${plan ?? 'not known yet, so the free one is assumed'}.`,
    ...(cause ? [`  ${CAUSE_TEXTS[cause]}. It is not asked again before ${retryAt}.`] : []),
    `  This minute  ${left(minute.used, minute.limit)}`,
    `  Today        ${left(day.used, day.limit)}; paced to ${formatCount(day.allowance)} in all`,
    `  This month   ${left(month.used, month.limit)}`,
  ];
}

export async function showStatus(): Promise<void> {
  const fault = checkCatalogue();
  if (fault) throw new Error(describeDamage(fault));
  return withSite(async (site) => {
    const status = await statusOf(site);
    const servesDemo = status.cards === 0 && !status.justtcg;
    const lines = [
      `Catalogue: ${countOf(status.cards, 'card')}.`,
      ...(servesDemo
        ? ['  The site shows the demo. `npx cardsift start --sync` brings real prices.']
        : []),
      ...gameLines(status),
      ...(status.outdated
        ? ['  These prices are out of date, and the site says so. `start --sync` keeps them fresh.']
        : []),
      ...status.sources.flatMap(sourceLines),
      ...(status.justtcg ? budgetLines(status.justtcg) : ['JustTCG: off, since no key is set.']),
    ];
    console.log(lines.join('\n'));
  });
}
