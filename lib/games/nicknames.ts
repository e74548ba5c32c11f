/**
 * Famous nicknames, separated by commas, with the words that find the card. Initials and the end of a
 * name need a row only where they would find another card first.
 */
export const NICKNAMES: Readonly<Record<string, string>> = {
  // Pokémon
  'Umbreon VMAX 215/203': 'moonbreon',
  'Umbreon ex 161/131': 'sunbreon',
  'Mew ex 232/91': 'bubble mew',
  'Grey Felt Hat': 'van gogh',
  'Pikachu VMAX 188/185': 'chonkachu, chunkachu',
  Charizard: 'zard',
  Star: 'gold star',
  // Magic
  Tarmogoyf: 'goyf',
  'Dark Confidant': 'bob',
  'Snapcaster Mage': 'snappy',
  'Stoneforge Mystic': 'sfm',
  'Force of Will': 'fow',
  'Birds of Paradise': 'bop',
  'Primeval Titan': 'prime time',
  'Gray Merchant of Asphodel': 'gary',
  'Solemn Simulacrum': 'sad robot',
  'Sakura-Tribe Elder': 'steve',
  'Teferi, Time Raveler': 't3feri',
  // Yu-Gi-Oh!
  'Infinite Impermanence': 'imperm',
  'Mystical Space Typhoon': 'mst',
  'Black Luster Soldier': 'bls',
  // One Piece
  'Luffy OP05-119': 'gear 5 luffy',
  // Sealed products
  'Elite Trainer Box': 'etb',
  'Ultra Premium Collection': 'upc',
};
