import { arrangements } from './probe.js'

const words = (list: string): string[] => list.trim().split(/\s+/)
const inEachCase = (word: string): string[] => [word, word.toLowerCase(), word.toUpperCase()]

/** Control numbers, ISBNs, class numbers and dates, as any catalogue has them. */
export const EVERYDAY_NUMBERS = words(
  '00123 123 0 0306406152 9780306406157 005.10 1968- 1968. 1914-1918 2020-01-02 20200101120000.0',
)

const NUMBERS = words(`
  00 -0 +1 -1 1.0 1.50 .5 5. 1e3 1E+03 1e999 0x1F 0o17 0b1 1_000 1,000 1,5 1n 50% $5.00 (5) 1/2 ١٢٣ １２３
  2147483648 4294967296 9007199254740993 18446744073709551616 0.10000000000000001
  2020-1-2 01/02/2020 2.1.2020 Mar-01 1-Mar SEPT2 12:30 12:30:00 2020-01-02T03:04:05Z
  2020-01-02T03:04:05.000+01:00 0000-00-00 P1D`)

const KEYWORDS = words(`
  True False Yes No On Off Null Nil None NA N/A NaN NaT Undefined Infinity -Infinity Inf <NA> #N/A (Null) ~
  __proto__ constructor toString length leader fields subfields tag`).flatMap(inEachCase)

const FORMULAS = words(`=1+1 =A1 =SUM(A1:A2) ="007" +A1 -A1 @A1 '=1+1 ''=1+1 '007 'text' #REF! sep=;`)

const ESCAPES = words(String.raw`
  &amp; &amp;amp; &lt; &gt; &quot; &apos; &nbsp; &eacute; &#65; &#x41; &#x00E9; &#233; &#13; &#0; &#xD800; &#x; &c.
  <b>x</b> <br/> <!--x--> <![CDATA[x]]> ]]> <?x?> </subfield> </record> _x000D_ <<Der>> <U+00E9>
  \\n \r\n \x41 \u0041 \u{41} \U00000041 \ud800 \101 \N \\\ "x" ""x"" "a,b" a,b a;b a|b [] {} [1] {"a":1}
  %20 %41 %25 %C3%A9 %u0041 %s a+b =41 =C3=A9 =?utf-8?Q?x?= QUJD QQ== +AOk- xn--caf-dma data:,x
  {dollar} {lcub} {rcub} {bsol} {lcub}dollar{rcub} {acute}e {eacute} {esc} {U+0041} {u0041} {41} {00E9} {x} {{x}}
  $$a $aText ‡aText |aText ^aText =LDR =245 --- ... /*x*/ //x #x !!str *x $& ${'$'}{x}`)

export const LOOKALIKES = ['', ...NUMBERS, ...KEYWORDS, ...FORMULAS, ...ESCAPES]

/** Runs that may be changed though each of their characters is kept. */
export const SEQUENCES = [
  ...[1, 2, 3].flatMap((length) => arrangements([...'\r\n\t '], length).map((run) => run.join(''))),
  ...['\r\u0085', '\\\n', '"\n"', '=\r\n', '\n=500  \\\\$aText', '\t=1+1', ' =1+1', ' 123 ', '\ufeff\ufeff'],
  ...['\x1faText', '\x1e\x1d', '\x1b(B', '\x1b(NAB\x1b(B', '\x1b[0m', '\u0098The \u009c'],
  // Composed, decomposed, and with marks out of their canonical order.
  ...['é', 'ệ', 'Å', 'й', 'ǖ', '한', 'が', 'ΐ'].flatMap((letter) => [letter, letter.normalize('NFD')]),
  ...[
    'e\u0302\u0323',
    'ê\u0323',
    '\u0301e',
    ' \u0301',
    't\ufe20s\ufe21',
    't\u0361s',
    `e${'\u0301'.repeat(40)}`,
  ],
  ...['👩\u200d🔬', '❤\ufe0f', '葛\u{e0100}', '\u202bא\u202c'],
  // What UTF-8 looks like when it is read as Windows-1252.
  ...['Ã©', 'â€™', 'ï»¿'],
]
