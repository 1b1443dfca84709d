// Makes 880s of what a second reading, in the original script, gives differently.
import { type DataField, type Field, isDataField } from '@mrrc/core'
import { fieldsEqual } from '@mrrc/core/internal'
import { linkCodeOf, scriptOf } from './tags.js'

/** Where a field came from. */
export interface Origin {
  /** The same in both readings. */
  key: string
  isPaired: boolean
  isUnpaired: boolean
}
export type Origins = Map<Field, Origin>

const linked = (field: DataField, tag: string, link: string): DataField => ({
  ...field,
  tag,
  subfields: [{ code: '6', value: link }, ...field.subfields.filter(({ code }) => code !== '6')],
})

export function linkScripts(fields: Field[], origins: Origins, alternates: Origins): Field[] {
  const byKey = new Map([...alternates].map(([field, { key }]) => [key, field]))
  const title = fields.find(({ tag }) => tag === '245')
  const isRomanized = title && isDataField(title) && scriptOf(title) === 'Latn'
  const added: DataField[] = []
  const addAlternate = (field: DataField, tag: string, occurrence: string): number =>
    added.push(linked(field, '880', `${tag}-${occurrence}/${linkCodeOf(field)}`))
  let pairs = 0

  const regular = fields.flatMap((field) => {
    const origin = origins.get(field)
    if (!origin || !isDataField(field)) return field
    const other = byKey.get(origin.key)
    if (
      other &&
      isDataField(other) &&
      !fieldsEqual(field, other) &&
      // A variant of one subdivision does not make a heading.
      (field.tag[0] !== '6' || field.subfields[0]?.value !== other.subfields[0]?.value) &&
      (origin.isPaired || scriptOf(other) !== scriptOf(field))
    ) {
      const occurrence = String(++pairs).padStart(2, '0')
      addAlternate(other, field.tag, occurrence)
      return linked(field, field.tag, `880-${occurrence}`)
    }
    // A note may quote any script, but a romanized record has no heading or imprint in another.
    if (!origin.isUnpaired || !isRomanized || field.tag[0] === '5' || scriptOf(field) === 'Latn') return field
    addAlternate(field, field.tag, '00')
    return []
  })
  return [...regular, ...added]
}
