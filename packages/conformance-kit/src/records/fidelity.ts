// Twelve invented works, each described as eight kinds of material, two authorities and two holdings.
import type { Field, RecordData } from '@mrrc/core'
import { control, data, times } from './build.js'

type Work = readonly [language: string, author: string, title: string, subject: string]

const WORKS: readonly Work[] = [
  ['eng', "O'Dell, Maud", 'Salt & <smoke> : "a $5 cookery", {revised}', 'Cooking, Coastal'],
  ['fre', 'Lefèvre, Anaïs', "L'été des écluses", 'Canaux'],
  ['ger', 'Gro\u0308ßer, Ju\u0308rgen', 'U\u0308ber Bru\u0308cken', 'Bru\u0308ckenbau'],
  ['vie', 'Nguye\u0302\u0303n, Thị Hạ', 'Mùa nước nổi', 'Sông ngòi'],
  ['rus', 'Ветрова, Юлия', 'Зимние маяки = Zimnie mai\ufe20a\ufe21ki', 'Маяки'],
  ['gre', 'Νησιώτης, Ίων', 'Τὰ κύματα\u037e', 'Θάλασσα'],
  ['ara', 'البحري، سلمى', '\u200fكِتَابُ الرِّيَاح', 'الملاحة'],
  ['heb', 'גלעדי, נועה', 'שִׁירֵי הַנָּמֵל', 'נמלים'],
  ['chi', '林遠帆', '江河圖志\u3000卷一', '水利'],
  ['jpn', '𠮷川, みどり', 'ｶﾓﾒと灯台', '灯台'],
  ['kor', '한바다', '섬의 \u1100\u1175\u11af', '섬'],
  ['hin', 'सागर, मीरा', 'क्\u200dषितिज C:\\maps\\n | 50% ; 𝄞', 'नदियाँ'],
]

/** Leader/06-07, and the fields that mark the kind of material. */
const MATERIALS: readonly (readonly [string, ...Field[]])[] = [
  [
    'am',
    data('020', '  ', 'a9780000000002', 'qpaperback', 'c$12.50'),
    data('300', '  ', 'axii, 310 pages ;', 'c24 cm'),
  ],
  [
    'as',
    data('022', '0 ', 'a0000-0019'),
    data('362', '0 ', 'aVol. 1, no. 1-'),
    data('780', '00', 'tNewsletter', 'w(XX)17'),
  ],
  ['em', control('007', 'aj canzn'), data('255', '  ', 'aScale 1:50,000', 'c(W 4°30ʹ--W 3°/N 51°--N 50°)')],
  ['cm', data('382', '01', 'aviolin', 'n2', 'aviola', 'n1', 's3'), data('384', '0 ', 'aF♯ minor')],
  [
    'jm',
    control('007', 'sd fsngnnmmned'),
    data('505', '00', ...times(30, (track) => `tTrack ${track + 1} --`)),
  ],
  ['gm', control('007', 'vd cvaizq'), data('520', '  ', `a${'A long voyage, told slowly. '.repeat(60)}`)],
  ['mm', control('006', 'm     o  d        '), data('856', '40', 'uhttps://example.org/?a=1&b=%20#top', 'z')],
  ['pc', data('351', '  ', 'aBy date;', 'bthen by sender.'), data('949', ' 1', 'z2', 'a  box 7 ', '9local')],
]

function bibliographic([language, author, title, subject]: Work, id: number): RecordData[] {
  return MATERIALS.map(([type, ...fields], index) => ({
    leader: `00000${'ncdp'[id % 4]}${type} a2200000${' 1478'[index % 5]}${'ia c'[id % 4]} 4500`,
    fields: [
      control('001', `bib${id}-${index} `),
      control('005', `202001${10 + id}120000.0`),
      control('008', `${`200101s${1950 + id * 5 + index}    xx`.padEnd(35)}${language} d`),
      data('100', '1 ', `a${author},`, 'eauthor.'),
      data('245', `1${index % 5}`, '6880-01', `a${title} /`, `c${author}.`),
      ...fields,
      data('650', ' 0', `a${subject}`, 'xHistory', 'y20th century', 'xSources.'),
      data('651', ' 7', 'aNorth Sea', '2local'),
      data('650', ' 4', `a${subject}.`),
      data('880', '10', '6245-01/$1', `a${title}`),
    ],
  }))
}

function authorities([, author, title, subject]: Work, id: number): RecordData[] {
  const headings = [
    [data('100', '1 ', `a${author},`, `d${1900 + id}-`), data('400', '0 ', 'wnna', `a${author}`)],
    [data('150', '  ', `a${subject}`), data('550', '  ', 'wg', 'aWaterways'), data('450', '  ', `a${title}`)],
  ]
  return headings.map((fields, index) => ({
    leader: `00000${'nc'[index]}z  a2200000n  4500`,
    fields: [
      control('001', `n  ${id}-${index}`),
      control('008', '200101n| azannaabn          |a aaa      '),
      ...fields,
      data('670', '  ', `a${title}:`, 'btitle page'),
    ],
  }))
}

function holdings([language, , title]: Work, id: number): RecordData[] {
  return times(2, (index) => ({
    leader: `00000n${'uvxy'[(id * 2 + index) % 4]}  a22000004n 4500`,
    fields: [
      control('001', `hld${id}-${index}`),
      control('004', `bib${id}-${index} `),
      control('008', `2001014p    8   4001aa${language}0200101`),
      data('852', '01', 'aXX', 'bstacks', `hZ${id}`, `z${title}`),
      data('853', '20', '81', 'av.', 'i(year)'),
      ...times(id + index, (volume) =>
        data('863', '41', `81.${volume + 1}`, `a${volume + 1}`, `i${1990 + volume}`),
      ),
    ],
  }))
}

export function fidelitySet(): RecordData[] {
  return WORKS.flatMap((work, id) => [
    ...bibliographic(work, id),
    ...authorities(work, id),
    ...holdings(work, id),
  ])
}
