// The names of the Library of Congress's MARCMaker. Where it could only imitate a character in MARC-8
// ("ss" for {szlig}, a romanisation for Cyrillic), the name gives the character itself.

export interface Meaning {
  text: string
  /** Each character of `text` is a byte of MARC-8. */
  isMarc8: boolean
}

/** Each name is followed by its MARC-8 bytes. */
const MARC8 = `esc 1B joiner 8D nonjoin 8E Lstrok A1 Ostrok A2 Dstrok A3 THORN A4 AElig A5 OElig A6 softsign A7
  mlprime A7 middot A8 flat A9 reg AA plusmn AB Ohorn AC Uhorn AD mlrhring AE alif AE mllhring B0 ayn B0
  lstrok B1 ostrok B2 dstrok B3 thorn B4 aelig B5 oelig B6 hardsign B7 mlPrime B7 inodot B8 pound B9 eth BA
  ohorn BC uhorn BD deg C0 scriptl C1 phono C2 copy C3 sharp C4 iquest C5 iexcl C6 szlig C7 eszett C7 euro C8
  hooka E0 grave E1 acute E2 circ E3 tilde E4 macr E5 breve E6 dot E7 uml E8 diaer E8 caron E9 ring EA llig EB
  rlig EC rcommaa ED dblac EE candra EF cedil F0 ogon F1 hookr F1 dotb F2 vlineb F2 dbldotb F3 ringb F4
  circb F4 dblunder F5 under F6 commab F7 hookl F7 rcedil F8 breveb F9 ldbltil FA rdbltil FB commaa FE`

/** What follows {esc} to change the character set. */
const SCRIPTS = 'arab (3 cjk $1 cyril (N greek g hebrew (2 latin (B sub b super p'

const PUNCTUATION = `amp & apos ' ast * bsol \\ colon : comma , commat @ dollar $ equals = excl ! gt > hyphen -
  lcub { lpar ( lsqb [ lt < num # percnt % period . pipe | plus + quest ? quot " rcub } rpar ) rsqb ] semi ;
  sol / spcirc ^ spgrave \` sptilde ~ spundscr _ squf | verbar | gs \x1d rs \x1e us \x1f`

const SYMBOLS = `agr α bgr β ggr γ asuper ª osuper º ordf ª ordm º brvbar ¦ bull • cent ¢ curren ¤ dagger †
  Dagger ‡ divide ÷ ETH Ð fnof ƒ frac12 ½ frac14 ¼ frac34 ¾ hellip … IJlig Ĳ ijlig ĳ laquo « raquo » ldquo “
  rdquo ” rdquofh ” rdquor ” lsquo ‘ lsquor ‚ rsquo ’ rsquor ’ mdash — ndash – No № para ¶ sect § shy \xad
  sup1 ¹ sup2 ² sup3 ³ times × trade ™ yen ¥`

/** Each is named with "cy" after it, in capitals for the capital letter. */
const CYRILLIC = `a а b б v в g г ge г gh ґ d д dje ђ gje ѓ ie є ye е io ё zh ж zhua ж z з dze ѕ i и iy и yi і
  ji ї iuml ї j й je ј k к l л lje љ m м n н nje њ o о p п r р s с t т tshe ћ kje ќ u у ubreve ў f ф kh х h х
  ts ц ch ч dzhe џ sh ш shch щ hard ъ y ы soft ь e э yu ю ya я`

let named: Map<string, Meaning> | undefined

function pairs(table: string): [string, string][] {
  return Array.from(table.matchAll(/(\S+) (\S+)/g), (match) => [match[1]!, match[2]!])
}

const fromHex = (digits: string): string => String.fromCharCode(Number.parseInt(digits, 16))

function buildNames(): Map<string, Meaning> {
  const names = new Map<string, Meaning>([['space', { text: ' ', isMarc8: false }]])
  for (const [name, text] of pairs(`${SCRIPTS} ${PUNCTUATION} ${SYMBOLS}`))
    names.set(name, { text, isMarc8: false })
  for (const [name, digits] of pairs(MARC8)) {
    const text = fromHex(digits)
    names.set(name, { text, isMarc8: true })
    if (text < '\xe0') continue
    // A letter and a mark make one name, such as {eacute}, unless it is taken, as {rcommaa} is.
    for (const letter of 'acdegilnorstuyzACDEGILNORSTUYZ') {
      if (!names.has(letter + name)) names.set(letter + name, { text: text + letter, isMarc8: true })
    }
  }
  for (const [name, small] of pairs(CYRILLIC)) {
    const capital = name.replace(/^.*?(?=ua|uml|breve|$)/, (letters) => (letters || name[0]!).toUpperCase())
    names.set(`${name}cy`, { text: small, isMarc8: false })
    names.set(`${capital}cy`, { text: small.toUpperCase(), isMarc8: false })
  }
  return names
}

/** What `{name}` stands for, if anything. */
export function meaningOf(name: string): Meaning | undefined {
  named ??= buildNames()
  const meaning = named.get(name)
  if (meaning) return meaning
  if (/^[0-9A-F]{2}$/.test(name)) return { text: fromHex(name), isMarc8: name >= '80' || name === '1B' }
  if (!/^U\+[0-9A-Fa-f]{4,6}$/.test(name)) return undefined
  const point = Number.parseInt(name.slice(2), 16)
  const isCharacter = point <= 0x10ffff && (point < 0xd800 || point > 0xdfff)
  return isCharacter ? { text: String.fromCodePoint(point), isMarc8: false } : undefined
}
