export const MAGIC_COLORS: Readonly<Partial<Record<string, string>>> = {
  w: 'White',
  u: 'Blue',
  b: 'Black',
  r: 'Red',
  g: 'Green',
  c: 'Colorless',
};

/** Guilds, shards, wedges, colleges and the four-colour names, with their letters. */
// prettier-ignore
export const COLOR_NICKNAMES = new Map(Object.entries({
  azorius: 'wu', dimir: 'ub', rakdos: 'br', gruul: 'rg', selesnya: 'gw',
  orzhov: 'wb', izzet: 'ur', golgari: 'bg', boros: 'rw', simic: 'gu',
  bant: 'gwu', esper: 'wub', grixis: 'ubr', jund: 'brg', naya: 'rgw',
  abzan: 'wbg', jeskai: 'urw', sultai: 'bgu', mardu: 'rwb', temur: 'gur',
  silverquill: 'wb', prismari: 'ur', witherbloom: 'bg', lorehold: 'rw', quandrix: 'gu',
  artifice: 'wubr', chaos: 'ubrg', aggression: 'brgw', altruism: 'rgwu', growth: 'gwub',
}));
