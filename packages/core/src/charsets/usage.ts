// How each reading of a byte above 7F is used in catalogues. A cost is roughly bits of surprise, so the
// difference between two readings' costs says how much likelier one is. The costs are estimates from the
// spelling of each language and the ALA-LC romanisation tables; tests/corpus/encodings.test.js measures them.

/** Characters, their cost, and what must stand before and after them. The first row that fits counts. */
export type Usage = readonly [characters: string, cost: number, before?: RegExp | undefined, after?: RegExp]

/** The cost of what fits no row. */
export const UNHEARD_OF = 21

const VOWEL = /[aeiouyà-æè-ïò-öø-ý]/i
const CONSONANT = /[b-df-hj-np-tv-zçñðþßšž]/i
const LETTER = /\p{L}/u
const SMALL = /\p{Ll}/u
const CAPITAL = /\p{Lu}/u
const NO_LETTER = /\P{L}/u
const NO_SMALL = /\P{Ll}/u
const NO_VOWEL = /[^aeiouà-æè-ïò-öø-ý]/i
const DIGIT = /\d/
const GAP = /[^\p{L}\d]/u
const ANY = undefined

/** By the byte of a MARC-8 mark, the letters that bear it. */
export const MARC8_MARKS: Readonly<Record<number, readonly Usage[]>> = {
  // Hook above, grave, acute, circumflex, tilde
  224: [['aeiouyơư', 7]],
  225: [
    ['aeiouyơư', 6],
    ['n', 15, VOWEL],
  ],
  226: [
    ['aeiouyơưæø', 4],
    ['n', 6, VOWEL],
    ['c', 6, /[aeiouyszr]/i],
    ['sz', 7],
    ['cn', 11],
    ['gklmr', 15],
  ],
  227: [
    ['o', 9, /[sjn]/i, /[^\p{L}]/u],
    ['aeiou', 6],
    ['cghjswyz', 12],
  ],
  228: [
    ['n', 5, VOWEL, VOWEL],
    ['aeiouyơư', 6],
    ['n', 8, ANY, /[cj]/],
    ['n', 11, NO_LETTER, VOWEL],
    ['n', 13, VOWEL],
    ['g', 13, /n/i],
    ['n', 12, /j/i],
  ],
  // Macron, breve, dot above, diaeresis, caron
  229: [
    ['aeiou', 4],
    ['yæœ', 10],
    ['r', 13, /[^\0-\x7f]/],
    ['gln', 16, VOWEL],
  ],
  230: [
    ['aiou', 6],
    ['g', 7, VOWEL],
    ['e', 10],
  ],
  231: [
    ['ezI', 7],
    ['mn', 7, VOWEL],
    ['g', 10],
    ['bcdfhkmnprsty', 14],
  ],
  232: [
    ['aeiou', 5],
    ['y', 11],
  ],
  233: [
    ['csz', 6, /[aeiouy]|\P{L}/iu],
    ['c', 7, /[snr]/i],
    ['z', 8, /[dlr]/i],
    ['s', 10, /[bjklmnprv]/i, /[aeiot]/],
    ['cz', 12],
    ['s', 14],
    ['r', 8, /[aeiouy]|\P{L}/iu],
    ['r', 8, /[pt]/i, /[ei]/],
    ['r', 12, /[bdhkptv]/i],
    ['e', 6, /[bdmnptv]/i, /[a-df-rt-z\x80-\uffff]/],
    ['e', 7, /[mv]/i],
    ['e', 10, /[bdmnptv]/i],
    ['n', 10, VOWEL],
    ['dlt', 11, VOWEL],
    ['t', 12, /s/i],
    ['aiou', 11],
    ['dlnt', 15, NO_LETTER],
    ['eghjk', 15],
  ],
  // Ring, the halves of the ligature, comma above right, double acute, candrabindu
  234: [['au', 6]],
  235: [
    ['itzkdpnol', 6, ANY, /[^\0-\x7f]/],
    ['it', 14],
  ],
  236: [
    ['aeusohzgnt', 4, /[itzkdpnols]/i],
    ['aeus', 10],
  ],
  237: [
    ['dlt', 13, VOWEL],
    ['gk', 15],
  ],
  238: [['ou', 7]],
  239: [
    ['mn', 11, VOWEL],
    ['aeiou', 14],
  ],
  // Cedilla, ogonek, dot below, two dots below, ring below
  240: [
    ['cst', 6],
    ['gklnr', 10],
    ['dehz', 14],
  ],
  241: [
    ['ae', 7, /[^aeou]/i],
    ['iu', 9, /[^aeou]/i],
    ['aeiou', 15],
  ],
  242: [
    ['dhstzaeiouyơư', 5],
    ['klmnrv', 7],
    ['bcgjpw', 13],
  ],
  243: [
    ['dhlstz', 13, /[aeiouy]|\P{L}/iu],
    ['dhlstzu', 16],
  ],
  244: [
    ['r', 7],
    ['l', 14],
  ],
  // Double underscore, underscore, comma below, right cedilla, breve below
  245: [['gh', 14]],
  246: [
    ['kg', 8, ANY, /[^\0-\x7f]/],
    ['h', 8, /[kg]/i, /[^lnmr]/],
    ['lnrstz', 9, VOWEL],
    ['r', 10, /[nr]/, VOWEL],
    ['dhstz', 11, NO_LETTER, VOWEL],
    ['abdehiklnorstuz', 16],
  ],
  247: [
    ['st', 7],
    ['gklnr', 10],
    ['hz', 14],
  ],
  248: [
    ['ou', 9],
    ['ae', 15],
  ],
  249: [['h', 10]],
  // The halves of the double tilde, comma above
  250: [['n', 9, ANY, /[^\0-\x7f]/]],
  251: [['g', 5, /n/i]],
  254: [['cgklmnpqtw', 12]],
}

/** The characters of MARC-8 that are not marks. */
export const MARC8_CHARACTERS: readonly Usage[] = [
  ['ŁØĐÞÆŒ', 7, /[^\p{Ll}\d]/u, LETTER],
  ['ŁØĐÞÆŒ', 12, /[^\p{Ll}\d]/u, /[.,]/],
  ['ŁØÆ', 12, CAPITAL],
  ['ƠƯ', 10, NO_SMALL, /\D/],
  ['łøđæœıơư', 5, LETTER, /\D/],
  ['łøđþæœıơưð', 7, /\D/, LETTER],
  ['ðþ', 9, LETTER],
  ['ʹʺ', 6, LETTER, /\D/],
  ['ʹʺ', 11, DIGIT],
  ['ʻ', 5, /\D/, LETTER],
  ['ʼ', 6, LETTER, LETTER],
  ['ʻʼ', 7, /[aiuy]/],
  ['ʻ', 8, /[cehkprt]/],
  ['ʻʼ', 11, /\D/, LETTER],
  ['ʻʼ', 15, LETTER],
  ['·', 9],
  ['♭♯', 8, /[A-Ga-g]/, NO_LETTER],
  ['♭♯', 13, /[ ,]/, /[,.)]/],
  ['♯', 13, ANY, DIGIT],
  ['®', 8, /[^\d]/, NO_LETTER],
  ['®', 11],
  ['±', 9, ANY, NO_LETTER],
  ['£€©℗', 6, NO_LETTER, /[\d ]/],
  ['£€©℗', 10, ANY, NO_SMALL],
  ['°', 5, DIGIT],
  ['°', 10, ANY, NO_SMALL],
  ['°', 12, /[nN]/],
  ['ℓ', 11, NO_LETTER, NO_LETTER],
  ['ℓ', 16],
  ['¿¡', 8, NO_LETTER, /[A-Z\x80-\uffff]/],
  ['¿¡', 11, NO_LETTER, /[cdepqsuy ]/],
  ['¿¡', 14, NO_LETTER],
  ['ß', 7, VOWEL],
  ['\x98\x9c\u200c\u200d', 8],
]

export const WINDOWS_1252: readonly Usage[] = [
  ['é', 10, /[aeo]/i, /\P{Lu}/u],
  ['é', 7, LETTER, /e/],
  ['é', 5, LETTER, /[^\p{Lu}aiou]/u],
  ['é', 7, ANY, /[^\p{Lu}aiou]/u],
  ['é', 9, LETTER, SMALL],
  ['äöüåø', 11, /[aeiou]/i, /[b-df-hj-np-tv-z]/],
  ['áóíäöüè', 7, LETTER, /[b-df-hj-np-tv-zçñßðþ]/],
  ['áóíäöüåø', 9, NO_LETTER, /[b-df-hj-np-tv-z]/],
  ['âêôúåøæ', 9, LETTER, /[b-df-hj-np-tv-zçñßðþ]/],
  ['í', 7, CONSONANT, /[ao]/],
  ['à', 6, NO_LETTER, NO_LETTER],
  ['àáóíäåòùìúè', 9, ANY, NO_LETTER],
  ['ñ', 7, VOWEL, /[aeoáéíó]/],
  ['ñ', 10, VOWEL, /[iu]/],
  ['ç', 7, LETTER, /[aouãõ]/],
  ['ã', 6, /[çsjnmhtdgrilzp]/i, /o/],
  ['õ', 8, LETTER, /e/],
  ['ã', 12, LETTER, /[es]|\P{L}/u],
  ['ëï', 10, VOWEL, /\P{Lu}/u],
  ['ß', 8, VOWEL, /\P{Lu}/u],
  ['ä', 11, /[bhrsv]/i, /u/],
  ['ä', 11, LETTER, /[iä]/],
  ['ð', 11, /[aeiouyáéíóúýæörfg]/i, /[aiu]|\P{L}/u],
  ['àâãåæèêëìîïòôõöøùúûüýÿœ', 12, ANY, /[^\p{Lu}aeiou\d]/u],
  ['áóúüöø', 13, LETTER, /[aeiou]/],
  ['çðþšž', 14, ANY, /\P{Lu}/u],
  ['ÉÜÖÄÅÁØ', 8, NO_SMALL, NO_VOWEL],
  ['À', 9, GAP, / /],
  ['ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝŒŠŽÐÞ', 11, CAPITAL, NO_SMALL],
  ['ÀÂÆÈÊÍÎÓÔÚŒ', 11, NO_LETTER, /[b-df-hj-np-tv-z]/],
  ['ÇÉÞŠŽŒÑ', 12, NO_LETTER, LETTER],
  ['£©', 6, NO_LETTER, /[\d ]/],
  ['£©', 10, ANY, NO_SMALL],
  ['€¥§', 9, NO_LETTER, NO_LETTER],
  ['°', 7, DIGIT],
  ['°º', 9, /[nN.]/, NO_LETTER],
  ['ºª¢¼½¾²³', 9, DIGIT],
  ['²³', 11, /m/, NO_LETTER],
  ['®™', 9, /[\p{L}\d]/u, NO_LETTER],
  ['’', 6, /[\p{L}\d.,]/u],
  ['“‘„«¿', 7, NO_LETTER],
  ['¡', 9, NO_LETTER, CAPITAL],
  ['”»“', 7, ANY, NO_LETTER],
  ['–—…\xa0', 8],
  ['•·±×÷¶†‡¼½¾°', 12, NO_LETTER, NO_LETTER],
  ['µ', 11, NO_LETTER, /[gmlsAF]/],
  ['´»«’', 13],
  ['ºª¹²³', 15, ANY, NO_LETTER],
  ['\xad', 15, SMALL, SMALL],
]
