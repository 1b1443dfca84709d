/** What went wrong. Codes are stable; the wording of messages is not. */
export type MarcErrorCode =
  | 'WRONG_FORMAT'
  | 'MALFORMED'
  | 'TRUNCATED'
  | 'LIMIT_EXCEEDED'
  | 'OUT_OF_ORDER'
  | 'UNSUPPORTED'
  | 'INVALID_LEADER'
  | 'INVALID_DIRECTORY'
  | 'INVALID_TAG'
  | 'INVALID_INDICATOR'
  | 'INVALID_SUBFIELD_CODE'
  | 'INVALID_VALUE'
  | 'INVALID_ENCODING'
  | 'MISLABELLED_ENCODING'
  | 'UNKNOWN_ESCAPE'
  | 'WRONG_LENGTH'
  | 'MISSING_TERMINATOR'
  | 'MISSING_INDICATOR'
  | 'STRAY_DATA'
  | 'REPEATED_FIELD'
  | 'AMBIGUOUS_FIELD'
  | 'FIELD_TOO_LONG'
  | 'RECORD_TOO_LONG'
  | 'UNWRITABLE_CHARACTER'
  | 'DOUBTFUL_ENCODING'
  | 'DELETED_RECORD'
  | 'SERVER_ERROR'
  | 'RETYPED_VALUE'
  | 'OUTSIDE_SCHEMA'
  | 'SKIPPED_FILE'
  | 'BROKEN_LINK'

/** Where a problem lies. Each member is set where it applies. */
export interface Place {
  /** The input's path, when reading files. */
  file?: string
  /** The record's position in its input, from 1. */
  recordNumber?: number
  /** The record's 001. */
  controlNumber?: string
  tag?: string
  /** A subfield code. */
  subfield?: string
  /** Bytes from the start of the (decompressed) input. */
  offset?: number
  /** The line in a text format, from 1. */
  line?: number
}

/** Something that was repaired, replaced or kept as it stands. */
export interface MarcWarning extends Place {
  code: MarcErrorCode
  /** The cause, without the place. */
  reason: string
  /** The place and the cause, safe to print on a terminal. */
  message: string
}

const PLACE_KEYS = ['file', 'recordNumber', 'controlNumber', 'tag', 'subfield', 'offset', 'line'] as const

/** Bad data. Wrong arguments raise `TypeError` instead. */
export class MarcError extends Error implements MarcWarning {
  override readonly name = 'MarcError'
  readonly code: MarcErrorCode
  readonly reason: string
  declare readonly file?: string
  declare readonly recordNumber?: number
  declare readonly controlNumber?: string
  declare readonly tag?: string
  declare readonly subfield?: string
  declare readonly offset?: number
  declare readonly line?: number
  /** The rejected record's bytes, as they were read. */
  declare readonly raw?: Uint8Array
  /** What a file of such `raw` records must start with, such as a table's header row. */
  declare readonly rawHeader?: Uint8Array

  constructor(
    code: MarcErrorCode,
    reason: string,
    details: Place & { raw?: Uint8Array; rawHeader?: Uint8Array } = {},
  ) {
    super(describe(reason, details))
    this.code = code
    this.reason = reason
    Object.assign(this, placeOf(details))
    // Hidden, so that logging an error does not print the whole record.
    if (details.raw) Object.defineProperty(this, 'raw', { value: details.raw })
    if (details.rawHeader) Object.defineProperty(this, 'rawHeader', { value: details.rawHeader })
  }
}

export function createWarning(code: MarcErrorCode, reason: string, place: Place): MarcWarning {
  return { code, reason, message: describe(reason, place), ...placeOf(place) }
}

/** The members of a `Place` that are set. */
export function placeOf(source: Place): Place {
  const place: Record<string, unknown> = {}
  for (const key of PLACE_KEYS) if (source[key] !== undefined) place[key] = source[key]
  return place
}

function describe(reason: string, place: Place): string {
  const parts: string[] = []
  const id = place.controlNumber?.trim().slice(0, 60)
  if (place.recordNumber !== undefined) parts.push(`record ${place.recordNumber}${id ? ` (001 ${id})` : ''}`)
  if (place.tag !== undefined) {
    parts.push(`field ${place.tag}${place.subfield === undefined ? '' : ` $${place.subfield}`}`)
  }
  if (place.line !== undefined) parts.push(`line ${place.line}`)
  else if (place.offset !== undefined) parts.push(`byte ${place.offset}`)
  return showControls(parts.length > 0 ? `${parts.join(', ')}: ${reason}` : reason)
}

/** Spells out the characters that a terminal would obey, such as `\x1B`. */
export function showControls(text: string): string {
  return text.replace(/[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => {
    const code = character.charCodeAt(0)
    return code > 0xff ? `\\u${hex(code, 4)}` : `\\x${hex(code, 2)}`
  })
}

export function hex(value: number, width: number): string {
  return value.toString(16).toUpperCase().padStart(width, '0')
}

/** Names a value for a message: text is quoted and shortened, anything else is given by its kind. */
export function quote(value: unknown): string {
  if (typeof value === 'string')
    return `"${value.length > 48 ? `${value.slice(0, 45)}...` : value}"`.toWellFormed()
  if (value === undefined) return 'nothing'
  if (value === null) return 'null'
  if (typeof value !== 'object') return `the ${typeof value} ${String(value).slice(0, 45)}`
  if (ArrayBuffer.isView(value)) return 'bytes'
  return Array.isArray(value) ? 'a list' : 'an object'
}
