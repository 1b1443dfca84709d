// What each rule does, and what it refuses before any record is read.
import { type Field, MarcError } from '@mrrc/core'
import {
  cloneField,
  compileLocator,
  fieldsEqual,
  type Locator,
  mapValues,
  normalizeText,
} from '@mrrc/core/internal'
import { quote } from '@mrrc/core/tools'
import { mrk } from '@mrrc/mrk'
import { compileReplacer } from './replacer.js'
import { type Action, changeSpots, fieldsOf, isControlTag, removeSpots, textAt } from './spots.js'
import { readWord, Slip, type Word } from './words.js'

export interface Verb {
  /** The names of its words. */
  takes: string[]
  example: string
  compile(...words: Word[]): Action
}

export const VERBS: ReadonlyMap<string, Verb> = /* @__PURE__ */ new Map<string, Verb>([
  ['delete', { takes: ['SPEC'], example: 'delete 9XX', compile: deleting }],
  ['add', { takes: ['FIELD'], example: "add '=590  \\\\$aA local note.'", compile: adding }],
  ['set', { takes: ['SPEC', 'VALUE'], example: "set 856$z 'Campus access only'", compile: setting }],
  [
    'replace',
    { takes: ['SPEC', 'PATTERN', 'TEXT'], example: 'replace 856$u ^http: https:', compile: replacing },
  ],
  [
    'copy',
    { takes: ['SPEC', 'TARGET'], example: 'copy 001 035$a', compile: (from, to) => copying(from, to, false) },
  ],
  [
    'move',
    { takes: ['SPEC', 'TARGET'], example: 'move 440 490', compile: (from, to) => copying(from, to, true) },
  ],
  ['sort', { takes: [], example: 'sort', compile: () => (draft) => draft.sort() }],
])

const hasPositions = ({ spec }: Locator): boolean => [spec, ...spec.subfields].some((each) => each.characters)

function locatorOf(word: Word): Locator {
  const locator = readWord(word, compileLocator)
  const { tag, characters } = locator.spec
  if (characters && !isControlTag(tag))
    throw new Slip(`positions in a data field need a subfield, as in ${tag}$a/0-3`, word.at)
  return locator
}

function expectRemovable(locator: Locator, { at }: Word): void {
  if (locator.spec.tag === 'LDR' || locator.spec.indicator || hasPositions(locator))
    throw new Slip(
      'only fields and subfields can be removed; use set for the leader, indicators and positions',
      at,
    )
}

function deleting(word: Word): Action {
  const locator = locatorOf(word)
  expectRemovable(locator, word)
  const { tag } = locator.spec
  if (word.text === tag && !tag.includes('.')) return (draft) => draft.removeTagged(tag)
  return (draft) => removeSpots(draft, locator.find(draft))
}

function adding(word: Word): Action {
  const field = parseField(word)
  const composed = (each: Field): Field => mapValues(each, (value) => normalizeText(value, 'NFC'))
  const wanted = composed(field)
  return (draft) => {
    if (draft.tagged(field.tag).some((each) => fieldsEqual(composed(each), wanted))) return 0
    draft.insert(cloneField(field))
    return 1
  }
}

function parseField({ text: written, at }: Word): Field {
  // Web pages and word processors keep two spaces by making them no-break ones.
  const text = written.slice(0, 6).replaceAll('\u00a0', ' ') + written.slice(6)
  if (!/^=(?!LDR|000)(?:00\w {2}|\w{3} {1,2}..\$|[A-Z]{3} {2})/.test(text))
    throw new Slip(
      'expected a field in quotes: =, its tag, two spaces, two indicators (\\ for a blank) and subfields',
      at,
    )
  const refuse = ({ reason }: { reason: string }): never => {
    throw new Slip(reason, at)
  }
  try {
    const bytes = new TextEncoder().encode(`=LDR  00000nam a2200000 i 4500\n${text}\n`)
    return mrk.decode(bytes, { onWarning: refuse })[0]!.fields[0]!
  } catch (error) {
    if (error instanceof MarcError) refuse(error)
    throw error
  }
}

function setting(word: Word, given: Word): Action {
  const locator = locatorOf(word)
  const { tag, indicator, subfields, characters, conditions, index } = locator.spec
  const value = indicator ? given.text.replace(/^[\\#]$/, ' ') : given.text
  expectSettable(locator, word, { ...given, text: value })
  const code = subfields[0]?.codes[0]
  const addsField = /^00\d$/.test(tag) && !(code || indicator || characters || index || conditions.length > 0)
  return (draft, warn) => {
    const spots = locator.find(draft)
    if (addsField && spots.length === 0) {
      draft.insert({ tag, value })
      return 1
    }
    const lacking = locator.findLacking(draft)
    for (const field of lacking) field.subfields.push({ code: code!, value })
    return lacking.length + changeSpots(draft, spots, indicator, () => value, warn).length
  }
}

function expectSettable({ spec }: Locator, word: Word, { text, at }: Word): void {
  const { tag, indicator, subfields, characters } = spec
  if (subfields.length > 1 || subfields.some(({ codes }) => codes[0] !== codes[1]))
    throw new Slip('set takes one subfield code', word.at)
  if (!indicator && subfields.length === 0 && !isControlTag(tag))
    throw new Slip(`say which subfield or indicator to set, as in ${tag}$a or ${tag}^1`, word.at)
  if (indicator && !/^[ -~]$/.test(text))
    throw new Slip('an indicator is one character, or \\ for a blank', at)
  const [start, end] = characters ?? (tag === 'LDR' ? [0, 23] : [])
  if (typeof start !== 'number' || typeof end !== 'number') return
  if (tag === 'LDR' && (end > 23 || end <= 4 || (start >= 12 && end <= 16)))
    throw new Slip('the leader has positions 00 to 23, and the writer works out 00-04 and 12-16', word.at)
  if ([...text].length !== end - start + 1)
    throw new Slip(
      `expected a value of length ${end - start + 1} for these positions, found ${quote(text)}`,
      at,
    )
}

function replacing(word: Word, pattern: Word, text: Word): Action {
  const locator = locatorOf(word)
  const replace = compileReplacer(pattern, text)
  return (draft, warn) =>
    changeSpots(draft, locator.find(draft), locator.spec.indicator, replace, warn).length
}

function copying(word: Word, target: Word, isMove: boolean): Action {
  const locator = locatorOf(word)
  const { spec } = locator
  if (isMove) expectRemovable(locator, word)
  const [, tag, code] = /^(?!LDR|\d.?[Xx])([\dA-Za-z]{3})(?:\$([!-~]))?$/.exec(target.text) ?? []
  if (!tag) throw new Slip('expected one tag, or a tag and a subfield, such as 590 or 590$a', target.at)
  if (code) {
    if (isControlTag(tag)) throw new Slip(`${tag} is a control field, and has no subfields`, target.at)
    const isPartial = hasPositions(locator)
    return (draft) => {
      const spots = locator.find(draft)
      const values = spots.map((spot) => textAt(spot, spec.indicator)).filter((value) => value || !isPartial)
      if (isMove) removeSpots(draft, spots)
      for (const value of values) draft.insert({ tag, ind1: ' ', ind2: ' ', subfields: [{ code, value }] })
      return values.length
    }
  }
  if (isControlTag(tag) !== isControlTag(spec.tag))
    throw new Slip(
      'a control field and a data field cannot become each other; give a target such as 035$a',
      target.at,
    )
  return (draft) => {
    const fields = fieldsOf(locator.find(draft)).filter((field) => !isMove || field.tag !== tag)
    if (isMove) for (const field of fields) draft.remove(field)
    for (const field of fields) draft.insert({ ...cloneField(field), tag })
    return fields.length
  }
}
