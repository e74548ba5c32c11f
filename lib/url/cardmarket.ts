export function cardmarketUrl(gameWord: string, product: string): string {
  return `https://www.cardmarket.com/en/${gameWord}/Products?idProduct=${encodeURIComponent(product)}`;
}
