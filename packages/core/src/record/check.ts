import { type Context, createContext } from '../context/context.js'
import type { CodecOptions } from '../context/options.js'
import { hex, MarcError, type Place, quote } from '../errors.js'
import { type DataField, type Field, isDataField, type RecordData, type Subfield } from './field.js'
import { isObject } from './is-object.js'
import { createStoredRecord, MarcRecord, storedFieldsOf } from './marc-record.js'
import { checkMarc21 } from './marc21.js'
import { checkPartCount } from './part-count.js'

const SOUND_LEADER = /^[\x00-\x7f]{24}$/
const FALLBACK_LEADER = '00000nam a2200000   4500'

type Unchecked<Shape> = { [Key in keyof Shape]?: unknown }

/**
 * Holds anything that claims to be a record to the rules that all codecs share. Returns the record, or a
 * repaired copy where the strictness allows one; otherwise it throws `MarcError`.
 */
export function checkRecord(
  record: unknown,
  options: Pick<CodecOptions, 'strictness' | 'onWarning' | 'maxRecordParts'> = {},
): MarcRecord {
  return checkRecordIn(createContext(options), record)
}

export function checkRecordIn(context: Context, candidate: unknown): MarcRecord {
  if (!isObject(candidate)) {
    throw new MarcError('MALFORMED', `expected a record with a leader and fields, found ${quote(candidate)}`)
  }
  const record = mendRecord(context, candidate)
  if (context.strictness === 'strict') checkMarc21(record, context)
  return record
}

function mendRecord(context: Context, record: Unchecked<RecordData>): MarcRecord {
  const stored = storedFieldsOf(record)
  // Stored bytes were checked when they were read, but a field that was handed out may have been edited.
  if (stored && (stored.built === undefined || stored.built.every(isSound))) {
    const leader = mendLeader(context, record.leader)
    return leader === record.leader ? (record as MarcRecord) : createStoredRecord(leader, stored)
  }
  const { fields } = record
  if (!Array.isArray(fields))
    throw new MarcError('MALFORMED', `expected a list of fields, found ${quote(fields)}`)
  let sound = true
  let parts = fields.length
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]
    sound &&= isSound(field)
    if (Array.isArray(field?.subfields)) parts += field.subfields.length
  }
  checkPartCount(parts, context.limits)
  // What no mode can mend comes first, so that an error advises lenient mode only where it helps.
  if (!sound) for (const field of fields) checkShape(field)
  if ((!sound || fields.length === 0) && isReading(context)) checkHasContent(record.leader, fields)
  const leader = mendLeader(context, record.leader)
  if (!sound)
    return new MarcRecord(
      leader,
      Array.from(fields).flatMap((field) => mendField(context, field) ?? []),
    )
  return record instanceof MarcRecord && leader === record.leader ? record : new MarcRecord(leader, fields)
}

function isReading(context: Context): boolean {
  return 'controlNumber' in context
}

/** Mending what has no field at all would make an empty record of input that was not understood. */
function checkHasContent(leader: unknown, fields: unknown[]): void {
  if (fields.length > 0) {
    if (!fields.some(hasTag))
      throw new MarcError(
        'MALFORMED',
        `expected fields with tags, found none; the first is ${quote(fields[0])}`,
      )
  } else if (typeof leader !== 'string' || !/^[\d ]{5}[a-z ]{2}|^.{24}$/s.test(leader)) {
    throw new MarcError(
      'INVALID_LEADER',
      `expected a leader and fields, found ${quote(leader)} and no fields`,
    )
  }
}

function hasTag(field: unknown): boolean {
  const tag = isObject(field) && (field as Unchecked<Field>).tag
  return typeof tag === 'number' || (typeof tag === 'string' && tag !== '')
}

function checkShape(field: Unchecked<DataField & { value: string }>): void {
  if (!isObject(field) || field.subfields === undefined) return
  const place = { tag: isTag(field.tag) ? field.tag : undefined }
  if (field.value !== undefined && field.value !== null)
    throw new MarcError('MALFORMED', 'expected either a value or subfields, found both', place)
  if (!Array.isArray(field.subfields))
    throw new MarcError('MALFORMED', `expected a list of subfields, found ${quote(field.subfields)}`, place)
}

function isAsciiCharacter(value: unknown): value is string {
  return typeof value === 'string' && value.length === 1 && value.charCodeAt(0) < 0x80
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.isWellFormed()
}

function isTag(tag: unknown): tag is string {
  if (typeof tag !== 'string' || tag.length !== 3) return false
  return (tag.charCodeAt(0) | tag.charCodeAt(1) | tag.charCodeAt(2)) < 0x80
}

function isSound(field: Field | undefined): boolean {
  if (!field || !isTag(field.tag)) return false
  if (!isDataField(field)) return isText(field.value)
  if (!isAsciiCharacter(field.ind1) || !isAsciiCharacter(field.ind2) || 'value' in field) return false
  if (!Array.isArray(field.subfields)) return false
  for (const subfield of field.subfields) {
    if (!subfield || !isAsciiCharacter(subfield.code) || !isText(subfield.value)) return false
  }
  return true
}

function mendLeader(context: Context, leader: unknown): string {
  if (typeof leader !== 'string' || leader === '') {
    context.salvage('INVALID_LEADER', `expected a leader, found ${quote(leader)}`, 'supplied a default one')
    return FALLBACK_LEADER
  }
  if (SOUND_LEADER.test(leader)) return leader
  const found = leader.length === 24 ? quote(leader) : `${leader.length} in ${quote(leader)}`
  const reason = `expected a leader of 24 ASCII characters, found ${found}`
  context.salvage('INVALID_LEADER', reason, 'fitted it with blanks')
  return leader
    .replace(/[^\x00-\x7f]/gu, ' ')
    .padEnd(24)
    .slice(0, 24)
}

function mendField(context: Context, field: Unchecked<DataField & { value: string }>): Field | undefined {
  if (isSound(field as Field)) return field as Field
  if (!isObject(field)) {
    context.salvage('MALFORMED', `expected a field, found ${quote(field)}`, 'left it out')
    return undefined
  }
  const tag = mendTag(context, field.tag)
  if (field.subfields === undefined) return { tag, value: mendValue(context, field.value, { tag }) }
  return {
    tag,
    ind1: mendIndicator(context, field.ind1, 1, tag),
    ind2: mendIndicator(context, field.ind2, 2, tag),
    subfields: Array.from(field.subfields as Subfield[]).flatMap(
      (subfield) => mendSubfield(context, subfield, tag) ?? [],
    ),
  }
}

function mendTag(context: Context, tag: unknown): string {
  if (isTag(tag)) return tag
  const text = typeof tag === 'string' || typeof tag === 'number' ? String(tag) : ''
  // A number that lost its leading zeros is the common case.
  const fitted = /^\d\d?$/.test(text)
    ? text.padStart(3, '0')
    : text
        .replace(/[^\x00-\x7f]/gu, '?')
        .padEnd(3, '?')
        .slice(0, 3)
  context.salvage(
    'INVALID_TAG',
    `expected a tag of 3 ASCII characters, found ${quote(tag)}`,
    `used "${fitted}"`,
  )
  return fitted
}

function mendIndicator(context: Context, indicator: unknown, position: number, tag: string): string {
  if (isAsciiCharacter(indicator)) return indicator
  if (indicator === '' || indicator === undefined || indicator === null) {
    context.repair('MISSING_INDICATOR', `indicator ${position} is missing`, 'used a blank', { tag })
    return ' '
  }
  const reason = `expected one ASCII character as indicator ${position}, found ${quote(indicator)}`
  const isNumber = typeof indicator === 'number' && isAsciiCharacter(String(indicator))
  context.salvage('INVALID_INDICATOR', reason, isNumber ? 'used its digit' : 'used a blank', { tag })
  return isNumber ? String(indicator) : ' '
}

function mendSubfield(context: Context, subfield: Unchecked<Subfield>, tag: string): Subfield | undefined {
  if (!isObject(subfield)) {
    context.salvage('INVALID_VALUE', `expected a subfield, found ${quote(subfield)}`, 'left it out', { tag })
    return undefined
  }
  const code = mendCode(context, subfield.code, tag)
  return { code, value: mendValue(context, subfield.value, { tag, subfield: code }) }
}

function mendCode(context: Context, code: unknown, tag: string): string {
  if (isAsciiCharacter(code)) return code
  const [first, second] = isText(code) || typeof code === 'number' ? String(code) : ''
  if (typeof code === 'string' && first !== undefined && second === undefined) {
    context.repair('INVALID_SUBFIELD_CODE', `the subfield code ${quote(code)} is not ASCII`, 'kept it', {
      tag,
    })
    return first
  }
  const reason = `expected one character as a subfield code, found ${quote(code)}`
  context.salvage('INVALID_SUBFIELD_CODE', reason, `used "${first ?? 'a'}"`, { tag })
  return first ?? 'a'
}

function mendValue(context: Context, value: unknown, place: Place): string {
  if (isText(value)) return value
  if (typeof value === 'string') {
    const half = hex(value.charCodeAt(value.search(/\p{Surrogate}/u)), 4)
    context.salvage(
      'INVALID_ENCODING',
      `expected Unicode text, found the lone surrogate U+${half}`,
      'used U+FFFD',
      place,
    )
    return value.toWellFormed()
  }
  const text = ['number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : ''
  context.salvage('INVALID_VALUE', `expected text, found ${quote(value)}`, `used ${quote(text)}`, place)
  return text
}
