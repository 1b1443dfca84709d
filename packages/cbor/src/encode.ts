// Writes straight from a record's bytes, because cbor-x would need every field built first.
// The tests hold the result to be the same bytes as cbor-x writes.
import type { EncodeContext, RowEncoder } from '@mrrc/core'
import { type ByteWriter, copyBytes, type RecordView, viewRecord } from '@mrrc/core/tools'
import {
  ARRAY,
  BLANK,
  CODE_A,
  CONTROL_KEY,
  FIELD_START,
  FIELDS_KEY,
  INDICATOR1_KEY,
  INDICATOR2_KEY,
  isControlTag,
  MAP,
  RECORD_START,
  SELF_DESCRIBE,
  SUBFIELD_START,
  SUBFIELDS_KEY,
  TEXT,
  VALUE_KEY,
  writeHead,
} from './layout.js'

export interface CborWriteOptions {
  /** Starts the output with the tag D9 D9 F7, which marks it as CBOR. */
  selfDescribe?: boolean
}

const FALSE = 0xf4
const TRUE = 0xf5
/** More than the keys and heads of a record, a field or a subfield can take. */
const OVERHEAD = 64

export function createEncoder(context: EncodeContext, { selfDescribe }: CborWriteOptions): RowEncoder {
  return {
    write(record, out) {
      const view = viewRecord(record)
      out.reserve(view.byteLength + OVERHEAD * (1 + view.fieldCount + view.firstSubfield[view.fieldCount]!))
      if (selfDescribe && context.index === 0) out.length = SELF_DESCRIBE.write(out.words, out.length)
      writeRecord(view, out)
    },
  }
}

function writeRecord(view: RecordView, out: ByteWriter): void {
  const { bytes, words } = out
  let at = RECORD_START.write(words, out.length)
  for (let index = 0; index < 24; index++) bytes[at++] = view.leader.charCodeAt(index)
  at = writeHead(words, FIELDS_KEY.write(words, at), ARRAY, view.fieldCount)
  for (let field = 0; field < view.fieldCount; field++) at = writeField(view, field, bytes, words, at)
  out.length = at
}

function writeField(
  view: RecordView,
  field: number,
  bytes: Uint8Array,
  words: DataView,
  start: number,
): number {
  const { bytes: source, codeAt, valueAt, valueEnd } = view
  const tagAt = view.tagAt[field]!
  const indicatorsAt = view.indicatorsAt[field]!
  const first = view.firstSubfield[field]!
  const end = view.firstSubfield[field + 1]!
  const isControl = indicatorsAt < 0
  const ind1 = isControl ? BLANK : source[indicatorsAt]!
  const ind2 = isControl ? BLANK : source[indicatorsAt + 1]!

  let at = copyBytes(view.words, tagAt, tagAt + 3, words, FIELD_START.write(words, start))
  at = INDICATOR1_KEY.write(words, at)
  bytes[at] = ind1
  at = INDICATOR2_KEY.write(words, at + 1)
  bytes[at] = ind2
  at = writeHead(words, SUBFIELDS_KEY.write(words, at + 1), ARRAY, end - first)
  for (let subfield = first; subfield < end; subfield++) {
    const code = codeAt[subfield]!
    const value = valueAt[subfield]!
    at = SUBFIELD_START.write(words, at)
    bytes[at++] = TEXT | (value - code || 1)
    if (isControl) bytes[at++] = CODE_A
    else for (let from = code; from < value; from++) bytes[at++] = source[from]!
    at = writeHead(words, VALUE_KEY.write(words, at), TEXT, valueEnd[subfield]! - value)
    at = copyBytes(view.words, value, valueEnd[subfield]!, words, at)
  }

  const readsAsControl =
    isControlTag(source, tagAt) &&
    (isControl ||
      (ind1 === BLANK && ind2 === BLANK && end - first === 1 && source[codeAt[first]!] === CODE_A))
  if (readsAsControl === isControl) return at
  bytes[start] = MAP | 5
  at = CONTROL_KEY.write(words, at)
  bytes[at] = isControl ? TRUE : FALSE
  return at + 1
}
