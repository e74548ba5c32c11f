// What players call Pokémon's English sets. TCGplayer and other sources each have names of their own.

export interface Series {
  /** The short name first, which with a number is a code too: `swsh7`. */
  names: readonly [string, ...string[]];
  /** Each row: number in the series (or `-`), the players' codes (by commas), and its names, separated by `|`. */
  sets: readonly string[];
}

// prettier-ignore
export const POKEMON_SERIES: readonly Series[] = [
  { names: ['WotC'], sets: [
    '- BS Base Set|Base', '- JU Jungle', '- FO Fossil', '- B2 Base Set 2|Base 2', '- TR Team Rocket',
    '- G1 Gym Heroes', '- G2 Gym Challenge', '- N1 Neo Genesis', '- N2 Neo Discovery', '- N3 Neo Revelation',
    '- N4 Neo Destiny', '- LC Legendary Collection', '- EX Expedition|Expedition Base Set', '- AQ Aquapolis',
    '- SK Skyridge', '- BASEP Wizards Black Star Promos|WotC Promo', '- BP Best of Game|Best of Promos',
  ] },
  { names: ['EX'], sets: [
    '1 RS Ruby & Sapphire', '2 SS Sandstorm', '3 DR Dragon', '4 MA Team Magma vs Team Aqua|Team Magma vs Aqua',
    '5 HL Hidden Legends', '6 RG FireRed & LeafGreen|FRLG', '7 TRR Team Rocket Returns', '8 DX Deoxys', '9 EM Emerald',
    '10 UF Unseen Forces', '11 DS Delta Species', '12 LM Legend Maker', '13 HP Holon Phantoms',
    '14 CG Crystal Guardians', '15 DF Dragon Frontiers', '16 PK Power Keepers',
    '- NP Nintendo Black Star Promos|Nintendo Promos',
  ] },
  { names: ['DP', 'Diamond & Pearl'], sets: [
    '1 DP Diamond & Pearl', '2 MT Mysterious Treasures', '3 SW Secret Wonders', '4 GE Great Encounters',
    '5 MD Majestic Dawn', '6 LA Legends Awakened', '7 SF Stormfront',
    '- DPP DP Black Star Promos|Diamond & Pearl Promos',
  ] },
  { names: ['PL', 'Platinum'], sets: [
    '1 PL Platinum', '2 RR Rising Rivals', '3 SV Supreme Victors', '4 AR Arceus',
  ] },
  { names: ['HGSS', 'HS', 'HeartGold & SoulSilver'], sets: [
    '1 HS HeartGold & SoulSilver', '2 UL Unleashed', '3 UD Undaunted', '4 TM Triumphant', '- CL,COL Call of Legends',
    '- HSP HGSS Black Star Promos|HGSS Promos',
  ] },
  { names: ['BW', 'Black & White'], sets: [
    '1 BLW Black & White', '2 EPO Emerging Powers', '3 NVI Noble Victories', '4 NXD Next Destinies',
    '5 DEX Dark Explorers', '6 DRX Dragons Exalted', '- DRV Dragon Vault', '7 BCR Boundaries Crossed',
    '8 PLS Plasma Storm', '9 PLF Plasma Freeze', '10 PLB Plasma Blast', '11 LTR Legendary Treasures',
    '- BWP BW Black Star Promos|Black & White Promos',
  ] },
  { names: ['XY'], sets: [
    '0 KSS Kalos Starter Set', '1 XY XY', '2 FLF Flashfire', '3 FFI Furious Fists', '4 PHF Phantom Forces',
    '5 PRC Primal Clash', '- DCR Double Crisis', '6 ROS Roaring Skies', '7 AOR Ancient Origins', '8 BKT BREAKthrough',
    '9 BKP BREAKpoint', '- GEN Generations', '10 FCO Fates Collide', '11 STS Steam Siege', '12 EVO Evolutions',
    '- XYP XY Black Star Promos|XY Promos',
  ] },
  { names: ['SM', 'Sun & Moon'], sets: [
    '1 SUM Sun & Moon|SM', '2 GRI Guardians Rising', '3 BUS Burning Shadows', '3.5 SLG Shining Legends',
    '4 CIN Crimson Invasion', '5 UPR Ultra Prism', '6 FLI Forbidden Light', '7 CES Celestial Storm',
    '7.5 DRM Dragon Majesty', '8 LOT Lost Thunder', '9 TEU Team Up', '- DET Detective Pikachu',
    '10 UNB Unbroken Bonds', '11 UNM Unified Minds', '11.5 HIF Hidden Fates', '12 CEC Cosmic Eclipse',
    '- SMP SM Black Star Promos|SM Promos', '- HIF:SV Hidden Fates Shiny Vault',
  ] },
  { names: ['SWSH', 'Sword & Shield'], sets: [
    '1 SSH Sword & Shield', '2 RCL Rebel Clash', '3 DAA Darkness Ablaze', '3.5 CPA Champion’s Path',
    '4 VIV Vivid Voltage', '4.5 SHF Shining Fates', '5 BST Battle Styles', '6 CRE Chilling Reign',
    '7 EVS Evolving Skies', '- CEL Celebrations', '8 FST Fusion Strike', '9 BRS Brilliant Stars',
    '10 ASR Astral Radiance', '- PGO Pokémon GO', '11 LOR Lost Origin', '12 SIT Silver Tempest',
    '12.5 CRZ Crown Zenith', '- SWSHP SWSH Black Star Promos|Sword & Shield Promo Cards',
    '- CEL:CC Celebrations Classic Collection', '- SHF:SV Shining Fates Shiny Vault',
    '- BRS:TG Brilliant Stars Trainer Gallery',
    '- ASR:TG Astral Radiance Trainer Gallery', '- LOR:TG Lost Origin Trainer Gallery',
    '- SIT:TG Silver Tempest Trainer Gallery', '- CRZ:GG Crown Zenith Galarian Gallery',
  ] },
  { names: ['SV', 'Scarlet & Violet'], sets: [
    '1 SVI Scarlet & Violet', '2 PAL Paldea Evolved', '3 OBF Obsidian Flames', '3.5 MEW 151|Scarlet & Violet 151',
    '4 PAR Paradox Rift', '4.5 PAF Paldean Fates', '5 TEF Temporal Forces', '6 TWM Twilight Masquerade',
    '6.5 SFA Shrouded Fable', '7 SCR Stellar Crown', '8 SSP Surging Sparks', '8.5 PRE Prismatic Evolutions',
    '9 JTG Journey Together', '10 DRI Destined Rivals', '- BLK Black Bolt', '- WHT White Flare',
    '- SVP Scarlet & Violet Black Star Promos|Scarlet & Violet Promo Cards|Scarlet & Violet Promos',
  ] },
  { names: ['ME', 'Mega Evolution'], sets: [
    '1 MEG Mega Evolution', '2 PFL Phantasmal Flames', '2.5 ASC Ascended Heroes', '3 POR Perfect Order',
    '4 CRI Chaos Rising', '5 PBL Pitch Black',
  ] },
];
