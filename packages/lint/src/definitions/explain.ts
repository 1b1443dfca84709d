import { type Field, isDataField, leaderOf, type MarcRecord } from '@mrrc/core'
import type { AvramCodes, AvramPosition } from '../avram/schema.js'
import { type CodeListName, codeList } from './index.js'
import { definitionOf, entryOf, meaningOf } from './names.js'

export interface ExplainedElement {
  /** As `06` or `18-21`. */
  positions: string
  name: string
  value: string
  /** Undefined for a date or a number, and for a code that MARC 21 does not define. */
  meaning: string | undefined
}

/** The elements of the leader, or of a 006, 007 or 008, in order and as far as it goes. Other fields have none. */
export function explainField(record: MarcRecord, field: Field | 'LDR'): ExplainedElement[] {
  if (field !== 'LDR' && isDataField(field)) return []
  const { tag, value: text } = field === 'LDR' ? { tag: field, value: record.leader } : field
  const definition = definitionOf(tag, record.kind)
  const typed = entryOf(definition?.types, typeOf(record, tag, text) ?? '')
  return Object.entries({ ...definition?.positions, ...typed?.positions })
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .flatMap(([positions, element]) => {
      const { start = 0, end = start, label = '' } = element
      const value = text.slice(start, end + 1)
      return value === '' ? [] : [{ positions, name: label, value, meaning: decode(element, value) }]
    })
}

function typeOf(record: MarcRecord, tag: string, text: string): string | undefined {
  if (tag === '007') return text[0]
  if (tag !== '006') return leaderOf(record).material
  // But for s, 006/00 has the codes of leader/06.
  return text[0] === 's'
    ? 'continuingResource'
    : leaderOf({ leader: ' '.repeat(6) + text.slice(0, 1) }).material
}

function decode({ codes, flags, _codelist, _meanings }: AvramPosition, value: string): string | undefined {
  if (flags === undefined) {
    if (_codelist === undefined) return meaningOf(codes ?? (_meanings as AvramCodes | undefined), value)
    return value === '|||'
      ? 'No attempt to code'
      : meaningOf(codeList(_codelist as CodeListName), value.trimEnd())
  }
  // Blanks after a flag only pad.
  const meanings = [...new Set(value.replaceAll(' ', '') || ' ')].map((flag) => meaningOf(flags, flag))
  return meanings.includes(undefined) ? undefined : meanings.join('; ')
}
