const MOST_COPIES = 99_999;

/** `4`, `4x`, `4.0`, `1,000`. Null for anything that is no count of cards. */
export function readQuantity(text: string): number | null {
  const bare = text.normalize('NFKC').replace(/^[x×+]\s?|\s?[x×]$/i, '');
  // A spreadsheet's scientific format: 1.2E+03.
  const plain = /^\d(?:\.\d+)?e\+\d+$/i.test(bare) ? String(Number(bare)) : bare;
  const [, whole] = /^(\d+|[1-9]\d?[,.' ]\d{3})(?:[.,]0{1,2})?$/.exec(plain) ?? [];
  const quantity = Number(whole?.replace(/\D/g, '') ?? NaN);
  return quantity <= MOST_COPIES ? quantity : null;
}

export function quantityWarning(text: string): string {
  return text === ''
    ? 'No quantity is given, so it counts once.'
    : `“${text}” is not a quantity, so it counts once.`;
}

/** The note for a number before a card that could be a count, and was read as something else. */
export function countsOnce(number: string, readAs: string): string {
  return `“${number}” is read as ${readAs}, so the card counts once. For so many copies, write ${number}x.`;
}
