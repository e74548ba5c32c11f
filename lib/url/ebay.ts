/** eBay's search of the listings that ended in a sale. */
export function soldListingsUrl(words: string): string {
  const query = new URLSearchParams({ _nkw: words, LH_Sold: '1', LH_Complete: '1' });
  return `https://www.ebay.com/sch/i.html?${query}`;
}
