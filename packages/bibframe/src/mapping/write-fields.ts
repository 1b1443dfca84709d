// Runs each field's rule. An 880 takes the rule of the field that it stands for.
import { type DataField, type Field, isDataField, type ScriptPair, scriptPairsOf } from '@mrrc/core'
import { consume, consumingIfUsed } from '@mrrc/core/internal'
import { merge } from './merge-scripts.js'
import type { Description, Rule } from './rule.js'
import { RULES } from './rules.js'
import { languageTagOf } from './scripts/tags.js'
import { first } from './subfields.js'

const WRITERS = new Map<string, NonNullable<Rule['write']>[]>()
for (const { tags, write } of RULES)
  for (const tag of tags?.split(' ') ?? []) WRITERS.set(tag, [...(WRITERS.get(tag) ?? []), write!])
const CONTROL_TAGS = new Set(['001', '003', '005', '008'])

const sizeOf = ({ work, instance, admin }: Description): number =>
  work.properties.length + instance.properties.length + admin.properties.length

/** Returns whether the field said anything. */
function writeField(field: DataField, description: Description): boolean {
  const writers = WRITERS.get(field.tag)
  if (!writers) return false
  return consumingIfUsed(() => {
    const before = sizeOf(description)
    let isUsed = false
    for (const write of writers) if (write(field, description) === true) isUsed = true
    consume(field)
    return isUsed || sizeOf(description) > before
  })
}

/** Writes a field, if there is one, and the 880s that stand for it. */
function writeScripts(field: DataField | undefined, pairs: ScriptPair[], description: Description): void {
  const { work, instance, admin, items, fixed } = description
  const roots = [work, instance, admin]
  const sizes = (): number[] => roots.map(({ properties }) => properties.length)
  const [starts, firstItem] = [sizes(), items.length]
  const isWritten = field && writeField(field, description)
  const [ends, endItem] = [sizes(), items.length]
  for (const { tag = '', alternate } of pairs) {
    const [marks, itemMark] = [sizes(), items.length]
    if (!writeField({ ...alternate, tag }, description)) continue
    consume(alternate)
    first(alternate, '6')
    if (isWritten) first(field, '6')

    const language = languageTagOf(alternate, fixed.slice(35, 38))
    const item = items[itemMark]
    const twin = endItem > firstItem ? items[firstItem] : undefined
    if (item && twin) {
      items.splice(itemMark, 1)
      twin.properties.push(...merge(twin.properties, item.properties, language))
    } else if (item) item.properties = merge([], item.properties, language)
    roots.forEach(({ properties }, index) => {
      const added = properties
        .splice(marks[index]!)
        .filter(([, value]) => !(item && twin && 'iri' in value && value.iri === item.iri))
      for (const property of merge(properties.slice(starts[index], ends[index]), added, language))
        properties.push(property)
    })
  }
}

/** A record has one main entry and one title, so an 880 for either has its partner even without a link. */
const soleFieldFor = ({ tag = '' }: ScriptPair, fields: Field[]): Field | undefined =>
  /^(?:1..|24[05])$/.test(tag) ? fields.find((field) => field.tag === tag) : undefined

export function writeFields(description: Description): void {
  const { fields } = description
  const pairs = new Map<Field | undefined, ScriptPair[]>()
  if (fields.some(({ tag }) => tag === '880'))
    for (const pair of scriptPairsOf(description)) {
      const partner = pair.field ?? soleFieldFor(pair, fields)
      if (!pairs.get(partner)?.push(pair)) pairs.set(partner, [pair])
    }

  for (const field of fields) {
    if (!isDataField(field)) {
      if (CONTROL_TAGS.has(field.tag)) consume(field)
    } else if (pairs.has(field)) writeScripts(field, pairs.get(field)!, description)
    else if (field.tag !== '880') writeField(field, description)
  }
  writeScripts(undefined, pairs.get(undefined) ?? [], description)
}
