// Reads one of the Library of Congress's field lists: indented text, whose indentation cannot be trusted.

/** @import { AvramCodes, AvramField } from '../src/avram/schema.js' */
/** @typedef {{ range: string, label: string, obsolete: boolean, codes: AvramCodes }} ListedPosition */

/** @param {string} text */
const isObsolete = (text) => /\[OBSOLETE/.test(text)

/** A name without its marks: (R), [OBSOLETE], and the formats that once used it. @param {string} text */
const labelOf = (text) =>
  text
    .replace(/\(N?R\)|\[[A-Z][A-Z-]+.*?\]|\((?:(?:BK|AM|CF|MP|MU|VM|SE|MX),? ?)+\)/g, '')
    .replace(/\s+/g, ' ')
    .replace(/[ -]+$/, '')
    .trim()

/** @param {string} capitals */
const sentenceCase = (capitals) =>
  capitals
    .toLowerCase()
    .replace(/\s*--\s*/g, ' - ')
    .replace(/^.| - ./g, (start) => start.toUpperCase())
    .replace(/\b(issn|isbn|coden|gpo|marc|aacr|lc|nlm|udc|pbs)\b/gi, (initials) => initials.toUpperCase())
    .replace(/library of congress/i, 'Library of Congress')

/** What has no (NR) is not held to one occurrence. @param {string} text */
const countedOf = (text) => ({
  label: labelOf(text),
  repeatable: !text.includes('(NR)'),
  ...(isObsolete(text) && { deprecated: true }),
})

/**
 * An obsolete meaning never displaces a current one.
 * @template {string | { deprecated?: boolean }} T
 * @param {Record<string, T>} table @param {string} key @param {T} definition
 */
function define(table, key, definition) {
  const known = table[key]
  if (known === undefined || (typeof known === 'object' && known.deprecated)) table[key] = definition
}

/** @param {AvramCodes} codes @param {string} code @param {string} text @param {boolean} obsolete */
function defineCode(codes, code, text, obsolete) {
  const label = labelOf(text)
  /** @type {AvramCodes[string]} */
  const definition = obsolete || isObsolete(text) ? { label, deprecated: true } : label
  const [, from, to] = /^(\d)-(\d)$/.exec(code) ?? []
  if (from === undefined) define(codes, code.replaceAll('#', ' '), definition)
  else for (let digit = Number(from); digit <= Number(to); digit++) define(codes, String(digit), definition)
}

/** @param {string} heading @param {string[]} lines @returns {AvramField} */
function fieldOf(heading, lines) {
  /** @type {AvramField} */
  const field = countedOf(heading)
  field.label = sentenceCase(labelOf(heading))
  /** @type {Record<string, { label: string, codes: AvramCodes }>} */
  const indicators = {}
  /** @type {{ codes: AvramCodes, obsolete: boolean } | undefined} */
  let current
  for (const line of lines) {
    const [, ordinal, name = ''] = /^(First|Second) ?- ?(.*)/.exec(line) ?? []
    const [, subfield, about = ''] = /^\$(\w) +- ?(.*)/.exec(line) ?? []
    const [, code, meaning = ''] = /^(\d-\d|[\w#]) +-? ?(.*)/.exec(line) ?? []
    if (ordinal) {
      indicators[ordinal] ??= { label: labelOf(name), codes: {} }
      const indicator = indicators[ordinal]
      if (!isObsolete(name)) indicator.label = labelOf(name)
      current = { codes: indicator.codes, obsolete: isObsolete(name) }
    } else if (subfield) {
      current = undefined
      field.subfields ??= {}
      define(field.subfields, subfield, countedOf(about))
    } else if (code && current) defineCode(current.codes, code, meaning, current.obsolete)
  }
  if (indicators.First) field.indicator1 = indicators.First
  if (indicators.Second) field.indicator2 = indicators.Second
  return field
}

/** @param {string[]} lines */
function positionsOf(lines) {
  /** @type {ListedPosition[]} */
  const positions = []
  for (const line of lines) {
    const [, range, name = ''] = /^(\d\d(?:-\d\d)?) +- (.*)/.exec(line) ?? []
    const [, code, meaning = ''] = /^(\d+-\d+|---|[\w#|]{1,6}) *- (.*)/.exec(line) ?? []
    const last = positions.at(-1)
    if (range) positions.push({ range, label: labelOf(name), obsolete: isObsolete(name), codes: {} })
    else if (code && last) defineCode(last.codes, code, meaning, last.obsolete)
  }
  return positions
}

/**
 * The fields by tag, and the positions by heading: `LEADER`, `008`, `008--BOOKS`.
 * @param {string} html
 */
export function readFieldList(html) {
  /** @type {{ heading: string, lines: string[] }[]} */
  const sections = []
  const text = html.replace(/<\/?[a-z][^>]*>/g, '').replaceAll('&amp;', '&')
  for (const line of text.split('\n').map((each) => each.trim())) {
    if (/^(\d{3} +- [A-Z][A-Z-]|00\d--|LEADER$|DIRECTORY$|--[A-Z\d])/.test(line))
      sections.push({ heading: line, lines: [] })
    else sections.at(-1)?.lines.push(line)
  }
  /** @type {Record<string, AvramField>} */
  const fields = {}
  /** @type {Record<string, ListedPosition[]>} */
  const layouts = {}
  for (const { heading, lines } of sections) {
    const [, tag, name = ''] = /^(\d{3}) +- (.*)/.exec(heading) ?? []
    if (tag) define(fields, tag, fieldOf(name, lines))
    if (/^(00|LEADER)/.test(heading)) layouts[tag ?? heading] = positionsOf(lines)
  }
  return { fields, layouts }
}
