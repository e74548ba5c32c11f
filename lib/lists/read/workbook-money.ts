// A workbook keeps £4.50 as 4.5 and a format, and the library gives only the number.
import { decodeXML } from 'entities';
import { currencyOfUnit } from '@/lib/format/money';

const STYLES = 'xl/styles.xml';
/** Excel allows no longer format. */
const LONGEST_FORMAT = 255;
const NUMBER_CELL = /<c(\s[^<>]*)(?<!\/)>(?:<f[^<>]*>(?:[^<>]*<\/f>)?)?<v>([\d.E+-]{1,30})<\/v>/g;

function attributeOf(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 's').exec(tag)?.[2];
}

/** The currency of `[$£-809]0.00`, `0.00\ "€"` or `\$0`. `[$-409]` names only a locale. */
function signInFormat(format: string): string | undefined {
  const [, inBrackets] = /\[\$([^\]-]+)/.exec(format) ?? [];
  const literal = format.replace(/\[[^\]]*\]|[_*].|\\/g, '');
  const [inText] =
    /[A-Z]{0,2}\p{Sc}|(?<=" ?)(?:[A-Z]{3}|kr|zł|Kč|Ft)(?=\.? ?")/u.exec(literal) ?? [];
  const sign = (inBrackets ?? inText)?.replace(/\.$/, '').trim();
  // Words such as "PSA" are in formats too, but never with two decimals.
  const isMoney = inBrackets ?? /\p{Sc}|0\.00/u.test(literal);
  return sign && isMoney && currencyOfUnit(sign, 'USD') ? sign : undefined;
}

/** By the style's number, which a cell gives as its `s`. */
function signsOfStyles(xml: string): (string | undefined)[] {
  const signs = new Map<string | undefined, string | undefined>();
  const [formats = '', styles = ''] = xml.split(/<\/?cellXfs/, 2);
  for (const [tag] of formats.matchAll(/<numFmt\s[^<>]*>/g)) {
    const format = decodeXML(attributeOf(tag, 'formatCode') ?? '');
    signs.set(attributeOf(tag, 'numFmtId'), signInFormat(format.slice(0, LONGEST_FORMAT)));
  }
  return Array.from(styles.matchAll(/<xf\b[^<>]*>/g), ([tag]) =>
    signs.get(attributeOf(tag, 'numFmtId')),
  );
}

/** Rewrites each number that has a currency's format as text with that sign. */
export function spellOutMoney(files: Map<string, Buffer>): void {
  const signs = signsOfStyles(files.get(STYLES)?.toString() ?? '');
  if (!signs.some(Boolean)) return;
  const withSign = (cell: string, attributes: string, value: string): string => {
    const sign = signs[Number(attributeOf(attributes, 's') ?? 0)];
    if (!sign || (attributeOf(attributes, 't') ?? 'n') !== 'n') return cell;
    const others = attributes.replace(/\st=["']n["']/, '');
    return `<c${others} t="str"><v>${sign}${Number(value).toFixed(2)}</v>`;
  };
  for (const [name, xml] of files) {
    if (name.startsWith('xl/worksheets/'))
      files.set(name, Buffer.from(xml.toString().replace(NUMBER_CELL, withSign)));
  }
}
