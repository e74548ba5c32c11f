/** Every page and empty state on the sample cards, with words that only it shows. */
export const SCREENS = [
  ['the home page', '/', 'What is that card worth?'],
  ['a filtered grid', '/?q=charizard&game=pokemon&max=500', 'Clear all'],
  ['a table with a pager', '/?q=pikachu&view=table&page=4', '150 cards'],
  ['a corrected search with a bad value', '/?q=charizrd&min=cheap', 'Showing results for'],
  ['no match', '/?q=zzzzqqq', 'Try fewer words'],
  ['filters that match nothing', '/?q=charizard&game=yugioh', 'No cards match these filters'],
  ['a page past the end', '/?q=charizard&page=9', 'There is no page 9'],
  ['a card', '/cards/1', 'Price history'],
  ['a card without a price', '/cards/5', 'No price'],
  ['the sets', '/sets', 'Alpha Edition'],
  ['no matching set', '/sets?q=zzzz', 'No sets match'],
  ['all values of a filter', '/filters/set?q=pikachu', 'Filter by set'],
  ['no saved searches', '/saved', 'Saved searches'],
  ['an empty collection', '/collection', 'No cards here yet'],
  ['the syntax guide', '/syntax', 'Plain words'],
  ['an unknown address', '/nothing', 'No such card or page'],
] as const;
