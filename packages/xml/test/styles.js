// Writes MARCXML in the many ways that mean the same.
import fc from 'fast-check'

const NAMED = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' }
const GAPS = ['', '', '\n', '\r\n  ', '\t', '&#13;\n', '<!-- é </record> - -->', '\n<!---->\n']
const INCIDENTALS = [
  [],
  [],
  [],
  [['id', 'é>&']],
  [['xml:lang', 'en']],
  [
    ['xmlns:x', 'urn:x'],
    ['id', ''],
  ],
]
const WRAPPERS = [
  ['<collection xmlns="http://www.loc.gov/MARC21/slim">', '', '', '</collection>'],
  ['', '', '', ''],
  [
    '<OAI-PMH><ListRecords>',
    '<record><header/><metadata>',
    '</metadata></record>',
    '</ListRecords></OAI-PMH>',
  ],
  ['<s:records>', '<s:record><s:recordData>', '</s:recordData></s:record>', '</s:records>'],
]

/** A function that makes one choice after another. */
export const choosers = fc.array(fc.nat(9999), { minLength: 23, maxLength: 23 }).map((numbers) => () => {
  let turn = 0
  // A program keeps to one style.
  if (numbers[0] % 2 === 0) return (options) => options[numbers[options.length] % options.length]
  return (options) => options[(numbers[turn % 23] + Math.floor(turn++ / 23)) % options.length]
})

export function writeInStyle(records, pick) {
  const prefix = pick(['', '', 'marc:', 'a-rather.long_prefix2:'])
  const refer = (character) => {
    const point = character.codePointAt(0)
    return pick([NAMED[character] ?? `&#${point};`, `&#x${point.toString(16)};`, `&#00${point};`])
  }
  const escaped = (value) =>
    Array.from(value, (each) => (each in NAMED || pick([0, 0, 0, 0, 1]) ? refer(each) : each)).join('')
  const text = (value) => {
    const section = value.includes(']]>') ? escaped(value) : `<![CDATA[${value}]]>`
    return pick([escaped(value), escaped(value), section, `<!--a-->${escaped(value)}<![CDATA[]]>`])
  }
  const attribute = ([name, value]) => {
    const quote = pick(['"', '"', "'"])
    return pick([' ', ' ', '\r\n\t']) + name + pick(['=', '=', ' = ']) + quote + escaped(value) + quote
  }
  const element = (name, attributes, content) => {
    const left = [...Object.entries(attributes), ...pick(INCIDENTALS)]
    const shuffled = Array.from(left.slice(), () => left.splice(pick([...left.keys()]), 1)[0])
    const start = `<${prefix}${name}${shuffled.map(attribute).join('')}${pick(['', '', ' '])}`
    if (content === '' && pick([true, false])) return `${start}/>`
    return `${start}>${content}</${prefix}${name}${pick(['', '', '', '\n'])}>`
  }
  const spaced = (parts) => parts.map((part) => pick(GAPS) + part).join('') + pick(GAPS)
  const subfield = ({ code, value }) => element('subfield', { code }, value && text(value))
  const field = ({ tag, value, ind1, ind2, subfields }) =>
    subfields
      ? element('datafield', { tag, ind1, ind2 }, spaced(subfields.map(subfield)))
      : element('controlfield', { tag }, value && text(value))
  const [head, before, after, tail] = pick(WRAPPERS)
  const record = ({ leader, fields }) => {
    const content = spaced([element('leader', {}, text(leader)), ...fields.map(field)])
    return before + element('record', pick([{}, { type: 'Bibliographic' }]), content) + after
  }
  return head + records.map(record).join(pick(['', '\n', '\r\n'])) + tail
}
