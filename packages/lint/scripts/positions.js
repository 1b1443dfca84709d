// The positions of the leader, 006, 007 and 008, in Avram's terms.

/** @import { AvramCodes, AvramField, AvramPosition, AvramValue } from '../src/avram/schema.js' */
/** @import { ListedPosition } from './field-list.js' */

/** Each heading of the list, with its name in core. */
const MATERIALS = /** @type {const} */ ([
  ['BOOKS', 'book'],
  ['COMPUTER FILES', 'computerFile'],
  ['MAPS', 'map'],
  ['MUSIC', 'music'],
  ['CONTINUING RESOURCES', 'continuingResource'],
  ['VISUAL MATERIALS', 'visualMaterial'],
  ['MIXED MATERIALS', 'mixedMaterial'],
])

/** 006/01-17 are 008/18-34. */
const SHIFT_TO_006 = -17
const DATE = {
  pattern: '^([0-9u ]{4}|\\|{4})$',
  description: 'four digits, with u for one that is unknown; or blanks',
}

/** Elements that are not a choice among codes, by the start of their name. @type {[RegExp, AvramPosition][]} */
const FREE_ELEMENTS = [
  [/^(Logical record length|Record length|Base address)/, {}],
  [/^(Indicator count|Subfield code (count|length))/, { codes: { 2: 'Two characters' } }],
  [/^Length of the length-of-field/, { codes: { 4: 'Four digits' } }],
  [/^Length of the starting/, { codes: { 5: 'Five digits' } }],
  [/^Length of the implementation/, { codes: { 0: 'None' } }],
  [
    /^Date entered/,
    { pattern: '^[0-9]{2}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])$', description: 'a date, as yymmdd' },
  ],
  [/^Date [12]/, DATE],
  [/^Place of publication/, { _codelist: 'countries' }],
  [/^Language$/, { _codelist: 'languages' }],
  [/^Running time/, { pattern: '^([0-9]{3}|---|nnn|\\|{3})$', description: 'three digits, ---, nnn or |||' }],
  [
    /^Image bit depth/,
    { pattern: '^([0-9]{3}|---|mmm|nnn|\\|{3})$', description: 'three digits, ---, mmm, nnn or |||' },
  ],
  [
    /^Reduction ratio$/,
    { pattern: '^([0-9-]{3}|\\|{3})$', description: 'three digits, with - for one that is unknown' },
  ],
  [
    /^Film inspection date/,
    { pattern: '^([0-9-]{6}|\\|{6})$', description: 'yyyymm, with - for a digit that is unknown' },
  ],
]

/** @param {string} range */
function boundsOf(range) {
  const [start = 0, end = start] = range.split('-').map(Number)
  return { start, end }
}

/** @param {number} start @param {number} end */
const rangeOf = (start, end) => [...new Set([start, end])].map((at) => String(at).padStart(2, '0')).join('-')

/** @param {ListedPosition} listed @param {ListedPosition[]} retired What once stood in the same place. @param {boolean} fillable */
function elementOf({ range, label, codes: listedCodes }, retired, fillable) {
  const { start, end } = boundsOf(range)
  const free = FREE_ELEMENTS.find(([name]) => name.test(label))?.[1]
  if (free) {
    const named = Object.entries(listedCodes).filter(([code]) => code.length === end - start + 1)
    return {
      label,
      start,
      end,
      ...free,
      ...(free.pattern && named.length > 0 && { _meanings: Object.fromEntries(named) }),
    }
  }
  const undefinedHere = /^Undefined/.test(label) || /^ISSN center/i.test(label)
  /** @type {AvramCodes} */
  const codes = undefinedHere ? { ...listedCodes, ' ': 'Undefined' } : { ...listedCodes }
  if (Object.keys(codes).length === 0) return { label, start, end }
  const width = Object.keys(codes).some((code) => /^[a-z]{2}/.test(code)) ? end - start + 1 : 1
  for (const code of Object.keys(codes)) if (code.length !== width) delete codes[code]
  if (fillable) codes['|'.repeat(width)] = 'No attempt to code'
  for (const old of retired) {
    for (const [code, meaning] of Object.entries(old.codes))
      if (code.length === width) codes[code] ??= meaning
  }
  return {
    label: undefinedHere ? 'Undefined' : label,
    start,
    end,
    [width === end - start + 1 ? 'codes' : 'flags']: codes,
  }
}

/** @param {ListedPosition[]} layout @param {{ leader?: boolean }} options @returns {Record<string, AvramPosition>} */
export function avramPositions(layout, { leader = false } = {}) {
  /** @type {(one: ListedPosition, other: ListedPosition) => boolean} */
  const overlap = (one, other) =>
    boundsOf(one.range).start <= boundsOf(other.range).end &&
    boundsOf(other.range).start <= boundsOf(one.range).end
  const current = layout.filter((each) => !each.obsolete && each.label !== 'Entry map')
  /** @type {Record<string, AvramPosition>} */
  const positions = {}
  for (const listed of layout) {
    if (listed.obsolete ? current.some((each) => overlap(each, listed)) : !current.includes(listed)) continue
    const retired = layout.filter((each) => each.obsolete && overlap(each, listed))
    positions[listed.range] = elementOf(listed, retired, !leader && listed.range !== '00')
  }
  if (leader) positions['23'] = { label: 'Undefined', start: 23, end: 23, codes: { 0: 'Undefined' } }
  return positions
}

/** @param {Record<string, AvramPosition>} positions @returns {Record<string, AvramPosition>} */
function shiftedTo006(positions) {
  return Object.fromEntries(
    Object.values(positions).map((position) => {
      const start = (position.start ?? 0) + SHIFT_TO_006
      const end = (position.end ?? 0) + SHIFT_TO_006
      return [rangeOf(start, end), { ...position, start, end }]
    }),
  )
}

/** @param {Record<string, ListedPosition[]>} layouts @param {string} prefix */
const layoutsUnder = (layouts, prefix) =>
  Object.entries(layouts).flatMap(([heading, layout]) => (heading.startsWith(prefix) ? [layout] : []))

/**
 * The positions of the bibliographic control fields. Those of every material are under `positions`, the rest under `types`.
 * @param {Record<string, ListedPosition[]>} layouts @returns {Record<string, AvramField>}
 */
export function bibliographicPositions(layouts) {
  /** @type {Record<'006' | '007' | '008', Record<string, AvramValue>>} */
  const types = { '006': {}, '007': {}, '008': {} }
  for (const [heading, material] of MATERIALS) {
    const positions = avramPositions(layouts[`008--${heading}`] ?? [])
    const label = heading[0] + heading.slice(1).toLowerCase()
    types['008'][material] = { label, positions }
    types['006'][material] = { label, positions: shiftedTo006(positions) }
  }
  for (const [category, ...layout] of layoutsUnder(layouts, '007--')) {
    for (const [code, label] of Object.entries(category?.codes ?? {})) {
      if (typeof label === 'string') types['007'][code] = { label, positions: avramPositions(layout) }
    }
  }
  /** @param {string} tag @param {string} label */
  const firstPosition = (tag, label) => {
    const codes = Object.assign({}, ...layoutsUnder(layouts, `${tag}--`).map((layout) => layout[0]?.codes))
    return { '00': { label, start: 0, end: 0, codes } }
  }
  return {
    '006': { positions: firstPosition('006', 'Form of material'), types: types['006'] },
    '007': { positions: firstPosition('007', 'Category of material'), types: types['007'] },
    '008': { positions: avramPositions(layouts['008--ALL MATERIALS'] ?? []), types: types['008'] },
  }
}
