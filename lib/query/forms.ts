// What the syntax page shows besides the keywords.

export const OPERATORS = [
  { form: '"…"', meaning: 'These words, in this order', examples: ['"dark magician"'] },
  { form: '!"…"', meaning: 'This name exactly', examples: ['!"Charizard ex"', '!pikachu'] },
  { form: '-', meaning: 'Leave out what follows', examples: ['charizard -ex', '-r:common'] },
  { form: 'or', meaning: 'Either side', examples: ['charizard or blastoise'] },
  { form: 'and', meaning: 'Both sides, just as a space does', examples: ['is:foil and usd<1'] },
  { form: '( )', meaning: 'Group terms', examples: ['(charizard or blastoise) price>20'] },
] as const;

/** What needs no syntax at all. */
export const PLAIN_FORMS = [
  {
    form: 'A name',
    meaning: 'Accents, spaces and punctuation make no difference',
    examples: ['flabebe', 'hooh', 'nidoran f'],
  },
  {
    form: 'With a set',
    meaning: 'Its name or its code',
    examples: ['sol ring alpha', 'pikachu genetic apex'],
  },
  {
    form: 'With a number',
    meaning: 'As printed, with or without its padding',
    examples: ['charizard 4/102', 'op01-001'],
  },
  {
    form: 'With details',
    meaning: 'Game, finish, edition, rarity, condition, language, year or price',
    examples: ['pikachu reverse holo', 'fab dragon cold foil', 'charizard under $50'],
  },
  {
    form: 'In short',
    meaning: 'Initials, the end of a name, or a famous nickname',
    examples: ['cnc fab', 'zard', 'moonbreon'],
  },
  {
    form: 'Pasted',
    meaning: 'A seller’s title, or a card’s address at TCGplayer or Scryfall',
    examples: ['1999 Pokemon Base Set Charizard Holo #4 PSA 9'],
  },
] as const;
