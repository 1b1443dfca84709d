import { quote, showControls } from '@mrrc/core/tools'
import type { AvramSchema } from './schema.js'
import { rangeOf } from './values.js'

type Check = (value: unknown, place: string) => void

function fail(place: string, expected: string, found: unknown): never {
  const where = place ? ` at ${place}` : ''
  throw new TypeError(
    showControls(`not an Avram schema${where}: expected ${expected}, found ${quote(found)}`),
  )
}

const within = (place: string, key: string): string => (place ? `${place}.${key}` : key)

function entriesOf(value: unknown, place: string): [string, unknown][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) fail(place, 'an object', value)
  return Object.entries(value).filter(([, each]) => each !== undefined)
}

const anything: Check = () => {}
const text: Check = (value, place) => typeof value === 'string' || fail(place, 'a string', value)
const flag: Check = (value, place) => typeof value === 'boolean' || fail(place, 'true or false', value)
const count: Check = (value, place) =>
  (Number.isInteger(value) && Number(value) >= 0) || fail(place, 'a count', value)

const pattern: Check = (value, place) => {
  text(value, place)
  try {
    new RegExp(String(value), 'su')
  } catch {
    fail(place, 'a regular expression', value)
  }
}

const mapOf =
  (check: Check, checkKey: Check = anything): Check =>
  (value, place) => {
    for (const [key, each] of entriesOf(value, place)) {
      checkKey(key, place)
      check(each, within(place, key))
    }
  }

const nameOr =
  (check: Check): Check =>
  (value, place) =>
    typeof value === 'string' || check(value, place)

/** Keys that only inform a reader. */
const NOTES = new Set(
  `$schema categories code counter created description end examples family groups language modified occurrence
   pica3 profile rules start tag title uri url`.split(/\s+/),
)

/** An unknown key is refused, since a misspelt one would switch a rule off in silence. */
function definition(keys: Record<string, Check>, needed?: string): Check {
  const checks = new Map(Object.entries({ label: text, ...keys }))
  return (value, place) => {
    const entries = entriesOf(value, place)
    if (needed && !entries.some(([key]) => key === needed))
      fail(within(place, needed), 'an object', undefined)
    for (const [key, each] of entries) {
      const check = checks.get(key)
      if (check) check(each, within(place, key))
      else if (!NOTES.has(key) && !key.startsWith('_'))
        fail(place, `a key such as ${[...checks.keys()].join(', ')}, or one that starts with _`, key)
    }
  }
}

const range: Check = (key, place) => {
  const [start, end] = rangeOf(String(key))
  if (!/^\d+(-\d+)?$/.test(String(key)) || end <= start) fail(place, 'a position such as 06 or 18-21', key)
}

const codeMap = mapOf(nameOr(definition({ deprecated: flag, records: count, total: count })))
const codes = nameOr(codeMap)
const VALUE = { pattern, codes, positions: mapOf(definition({ pattern, codes, flags: codes }), range) }
const COUNTED = { repeatable: flag, required: flag, deprecated: flag, ...VALUE, total: count, records: count }
const indicatorCodes = nameOr(definition({ pattern, codes }))
const indicator: Check = (value, place) => value === null || indicatorCodes(value, place)
const field = definition({
  ...COUNTED,
  indicator1: indicator,
  indicator2: indicator,
  subfields: mapOf(definition(COUNTED)),
  types: mapOf(definition(VALUE)),
})
const schema = definition(
  { fields: mapOf(field), codelists: mapOf(definition({ codes: codeMap }, 'codes')), records: count },
  'fields',
)

/** Throws a TypeError that names the place, unless this is an Avram schema. */
export function expectSchema(value: unknown): AvramSchema {
  schema(value, '')
  return value as AvramSchema
}
