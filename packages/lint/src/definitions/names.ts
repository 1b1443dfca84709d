import type { RecordKind } from '@mrrc/core'
import type { AvramCodes, AvramField } from '../avram/schema.js'
import { marc21Schema } from './index.js'

/** A record may hold any text, and `constructor` is no code. */
export function entryOf<T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return table !== undefined && Object.hasOwn(table, key) ? table[key] : undefined
}

export function meaningOf(
  codes: Readonly<AvramCodes> | string | undefined,
  code: string,
): string | undefined {
  const definition = typeof codes === 'object' ? entryOf(codes, code) : undefined
  if (typeof definition !== 'object') return definition
  return definition.deprecated ? `${definition.label} (obsolete)` : definition.label
}

export function definitionOf(tag: string, kind: RecordKind): AvramField | undefined {
  return entryOf(marc21Schema(kind).fields, tag)
}

/** `nameOfField('245')` is "Title statement". It is undefined where MARC 21 defines no such field. */
export function nameOfField(tag: string, kind: RecordKind = 'bibliographic'): string | undefined {
  return definitionOf(tag, kind)?.label
}

/** `nameOfSubfield('245', 'b')` is "Remainder of title". */
export function nameOfSubfield(
  tag: string,
  code: string,
  kind: RecordKind = 'bibliographic',
): string | undefined {
  return entryOf(definitionOf(tag, kind)?.subfields, code)?.label
}

export interface IndicatorName {
  name: string
  /** Undefined for a value that MARC 21 does not define. */
  meaning: string | undefined
}

/** `nameOfIndicator('245', 1, '0')` is `{ name: 'Title added entry', meaning: 'No added entry' }`. */
export function nameOfIndicator(
  tag: string,
  indicator: 1 | 2,
  value: string,
  kind: RecordKind = 'bibliographic',
): IndicatorName | undefined {
  const definition = definitionOf(tag, kind)?.[`indicator${indicator}`]
  if (typeof definition !== 'object' || definition?.label === undefined) return undefined
  return { name: definition.label, meaning: meaningOf(definition.codes, value) }
}
