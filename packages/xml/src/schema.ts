// The rules of MARC21slim.xsd that a record can break. They are tested on its bytes, since every record is.
import type { Context, RecordData } from '@mrrc/core'
import { decodeUtf8, quote, type RecordView, viewRecord } from '@mrrc/core/tools'

/** Without the schema's "4500" at 20-23: sound files have "45e0" there, and UNIMARC has "450 ". */
const LEADER = /^[\d ]{5}[\dA-Za-z ][\dA-Za-z][\dA-Za-z ]{3}[2 ]{2}[\d ]{5}[\dA-Za-z ]{3}/
const CONTROL_TAG = /^00[1-9A-Za-z]$/
const DATA_TAG = /^(?!00)(?:[\dA-Z]{3}|[\da-z]{3})$/

const bytesMatching = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))))
const DIGITS = /* @__PURE__ */ bytesMatching(/\d/)
const INDICATORS = /* @__PURE__ */ bytesMatching(/[\da-z ]/)
const CODES = /* @__PURE__ */ bytesMatching(/(?![@|])[!-~]/)
const ZERO = 0x30

function warn(context: Context, fault: string, tag?: string): void {
  context.warn('OUTSIDE_SCHEMA', `the MARCXML schema does not allow ${fault}; wrote it as it is`, { tag })
}

/** Warns, and gives false, if the schema would refuse the leader. */
export function checkLeader(leader: string, context: Context): boolean {
  if (LEADER.test(leader)) return true
  warn(context, `the leader ${quote(leader)}`)
  return false
}

/** Warns of the first field that the schema would refuse. */
export function checkFields(record: RecordData, context: Context): void {
  const view = viewRecord(record)
  for (let field = 0; field < view.fieldCount; field++) {
    const fault = view.indicatorsAt[field]! < 0 ? controlFieldFault(view, field) : dataFieldFault(view, field)
    if (fault === undefined) continue
    warn(context, fault, tagOf(view, field))
    return
  }
}

function tagOf({ bytes, tagAt }: RecordView, field: number): string {
  const at = tagAt[field]!
  return String.fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!)
}

function controlFieldFault(view: RecordView, field: number): string | undefined {
  if (!CONTROL_TAG.test(tagOf(view, field))) return 'a control field with this tag'
  return field > 0 && view.indicatorsAt[field - 1]! >= 0 ? 'a control field after a data field' : undefined
}

function dataFieldFault(view: RecordView, field: number): string | undefined {
  const { bytes, codeAt, firstSubfield } = view
  const tagAt = view.tagAt[field]!
  const first = bytes[tagAt]!
  const second = bytes[tagAt + 1]!
  const isUsualTag =
    (DIGITS[first]! & DIGITS[second]! & DIGITS[bytes[tagAt + 2]!]!) === 1 &&
    (first !== ZERO || second !== ZERO)
  if (!isUsualTag && !DATA_TAG.test(tagOf(view, field))) return 'a data field with this tag'
  const at = view.indicatorsAt[field]!
  if ((INDICATORS[bytes[at]!]! & INDICATORS[bytes[at + 1]!]!) === 0)
    return `the indicators ${quote(decodeUtf8(bytes, at, at + 2))}`
  const end = firstSubfield[field + 1]!
  if (firstSubfield[field] === end) return 'a data field with no subfields'
  for (let subfield = firstSubfield[field]!; subfield < end; subfield++) {
    if (CODES[bytes[codeAt[subfield]!]!] === 0)
      return `the subfield code ${quote(decodeUtf8(bytes, codeAt[subfield]!, view.valueAt[subfield]!))}`
  }
  return undefined
}
