import { isoDay } from '@/lib/format/days';
import { escapeXml } from '@/lib/format/xml';
import type { Day } from '@/types/card';

export interface FeedEntry {
  id: string;
  day: Day;
  title: string;
  summary: string;
  url: string;
}

export interface Feed {
  id: string;
  title: string;
  subtitle: string;
  /** The feed's own address, and that of its search. */
  url: string;
  pageUrl: string;
  /** The newest first. */
  entries: FeedEntry[];
}

const element = (name: string, text: string): string => `<${name}>${escapeXml(text)}</${name}>`;
const link = (rel: string, url: string): string => `<link rel="${rel}" href="${escapeXml(url)}"/>`;
const updated = (day: Day): string => element('updated', `${isoDay(day)}T00:00:00Z`);

/** As RFC 4287 has it. Titles and summaries are plain text, which is Atom's default. */
export function atomOf({ id, title, subtitle, url, pageUrl, entries }: Feed): string {
  return [
    '<feed xmlns="http://www.w3.org/2005/Atom">',
    element('id', id),
    element('title', title),
    element('subtitle', subtitle),
    link('self', url),
    link('alternate', pageUrl),
    '<author><name>Cardsift</name></author>',
    updated(entries[0]?.day ?? 0),
    ...entries.map((entry) =>
      [
        '<entry>',
        element('id', entry.id),
        element('title', entry.title),
        link('alternate', entry.url),
        updated(entry.day),
        element('summary', entry.summary),
        '</entry>',
      ].join(''),
    ),
    '</feed>',
  ].join('\n');
}
