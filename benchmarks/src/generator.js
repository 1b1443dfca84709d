// Seeded records shaped like those of a large catalogue: about 2 KB, 37 fields and 60 subfields.
const LATIN =
  `analysis annual assessment building census coastal committee community data development education energy
  environmental federal health history industry information investigation law management materials measurement
  national policy program public report research resources safety science standards states study survey systems
  technology testing transport water of of the the and and in for on`.split(/\s+/)
const ACCENTED = ['société', 'Müller', 'niño', 'Dvořák', 'São', 'Łódź', 'Việt']
const NON_LATIN =
  'история библиотека исследование развитие наука управление 中國文學 歷史研究 圖書館 科學技術 經濟發展'.split(
    ' ',
  )

/** `script` is 'latin', or 'mixed' for text that is mostly Cyrillic and Chinese. */
export function* generateRecords(count, { seed = 1, script = 'latin' } = {}) {
  let state = seed
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  const pick = (list) => list[below(list.length)]
  const digits = (length) => Array.from({ length }, () => below(10)).join('')
  const times = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make)
  const field = (tag, [ind1, ind2], ...subfields) => ({
    tag,
    ind1,
    ind2,
    subfields: subfields.map((text) => ({ code: text[0], value: text.slice(1) })),
  })

  for (let number = 1; number <= count; number++) {
    const vocabulary = script === 'mixed' ? NON_LATIN : below(20) === 0 ? [...LATIN, ...ACCENTED] : LATIN
    const words = (least, most) => times(least, most, () => pick(vocabulary)).join(' ')
    const name = () => `a${words(1, 1)}, ${words(1, 2)},`
    const year = 1950 + below(75)
    yield {
      leader: '00000nam a2200000 i 4500',
      fields: [
        { tag: '001', value: String(number).padStart(9, '0') },
        { tag: '005', value: `2024011${digits(1)}093000.0` },
        { tag: '006', value: 'm     o  d f      ' },
        { tag: '007', value: 'cr |||||||||||' },
        { tag: '008', value: `240115s${year}    dcua    ob   f000 0 eng d` },
        field('020', '  ', `a978${digits(10)}`),
        field('035', '  ', `a(OCoLC)${digits(9)}`),
        field('040', '  ', 'aXXX', 'beng', 'erda', 'cXXX', ...times(0, 4, () => 'dYYY')),
        field('050', ' 4', `aQC${digits(3)}`, `b.U${digits(2)} ${year}`),
        field('086', '0 ', `aC 13.${digits(2)}:${digits(4)}`),
        field('100', '1 ', name(), 'eauthor.'),
        field('245', '10', `a${words(3, 9)} :`, `b${words(2, 8)} /`, `c${words(2, 6)}.`),
        field('264', ' 1', `a${words(1, 2)} :`, `b${words(3, 7)},`, `c${year}.`),
        field('300', '  ', `a1 online resource (${1 + below(400)} pages) :`, 'billustrations.'),
        field('336', '  ', 'atext', 'btxt', '2rdacontent'),
        field('337', '  ', 'acomputer', 'bc', '2rdamedia'),
        field('338', '  ', 'aonline resource', 'bcr', '2rdacarrier'),
        field('490', '1 ', `a${words(2, 4)} ;`, `v${digits(4)}`),
        ...times(2, 6, () => field('500', '  ', `a${words(2, 12)}.`)),
        ...times(0, 1, () => field('520', '  ', `a${words(10, 50)}.`)),
        ...times(2, 7, () => field('650', ' 0', `a${words(1, 3)}`, ...times(0, 2, () => `x${words(1, 2)}`))),
        ...times(1, 4, () => field('700', '1 ', name())),
        field('830', ' 0', `a${words(2, 4)} ;`, `v${digits(4)}.`),
        ...times(1, 3, () => field('856', '40', `uhttps://example.org/documents/${digits(12)}.pdf`)),
        ...times(2, 6, () => field('922', '  ', `a${words(1, 1)}`, `b${digits(8)}`)),
      ],
    }
  }
}
