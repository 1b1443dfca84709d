// Matches a record's directory with its data, trusting the terminators where the numbers are wrong.
import { decodeLatin1, decodeUtf8 } from '../bytes/native.js'
import type { DecodeContext, Frame } from '../codec/format.js'
import { MarcError, quote } from '../errors.js'
import { checkPartCount } from '../record/part-count.js'
import {
  BASE_ADDRESS_AT,
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  isPadding,
  LEADER_LENGTH,
  MAX_FIELD_LENGTH,
  MAX_RECORD_LENGTH,
  RECORD_TERMINATOR,
  readNumber,
  readTag,
} from '../scan/layout.js'
import { type DirectoryEntry, lengthOf, readDirectory, type Span } from './directory.js'

export interface FieldSpan extends Span {
  tag: string
}

export interface RecordLayout {
  leader: string
  /** The data area. */
  data: Span
  fields: FieldSpan[]
}

interface Parts {
  bytes: Uint8Array
  entries: DirectoryEntry[]
  data: Span
  /** The data cut at its field terminators. */
  pieces: Span[]
}

export function locateFields(frame: Frame, context: DecodeContext): RecordLayout {
  const { bytes, start, end } = frame
  checkPartCount(countParts(frame), context.limits)
  const isTerminated = bytes[end - 1] === RECORD_TERMINATOR
  const standInAt = isTerminated ? undefined : findTerminatorStandIn(frame)
  const [head, ...pieces] = cutAtTerminators(bytes, start, isTerminated ? end - 1 : (standInAt ?? end))
  if (!head || bytes[head.end] !== FIELD_TERMINATOR || head.end === end) {
    if (isTerminated)
      throw new MarcError(
        'INVALID_DIRECTORY',
        'expected a field terminator (1E) after the directory, found none',
      )
    throw new MarcError('TRUNCATED', `${describeCut(frame)}, before any of its fields`)
  }
  if (pieces[0] && readTag(bytes, start + LEADER_LENGTH) === '001') {
    context.controlNumber = decodeUtf8(bytes, pieces[0].start, pieces[0].end)
  }

  const { leaderEnd, entries } = readDirectory(bytes, start, head.end, pieces, context)
  const lastEnd = pieces.at(-1)?.end ?? head.end
  const isLastOpen = lastEnd === end || bytes[lastEnd] !== FIELD_TERMINATOR
  const parts = {
    bytes,
    entries,
    pieces,
    data: { start: head.end + 1, end: isLastOpen ? lastEnd : lastEnd + 1 },
  }
  const leader = readLeaderText(frame, leaderEnd)

  const declared = declaredSpans(parts)
  const lacksText = pieces.length < entries.length || (isLastOpen && pieces.length === entries.length)
  // A record that still has its terminator was cut only if it is shorter than it says, by more than a 1E.
  const isShort = readNumber(bytes, start, 5) > end - start + (pieces.length === entries.length ? 1 : 0)
  if (!declared && lacksText && (!isTerminated || (isShort && !lastFieldIsWhole(parts)))) {
    const kept = Math.min(pieces.length, entries.length)
    const place = { tag: entries[isLastOpen ? kept - 1 : kept]?.tag }
    if (kept === 0) throw new MarcError('TRUNCATED', `${describeCut(frame)}, before any of its fields`)
    context.salvage('TRUNCATED', describeCut(frame), `kept ${kept} of its ${entries.length} fields`, place)
    return { leader, data: parts.data, fields: pairInOrder(entries, pieces) }
  }

  if (!isTerminated) {
    const found =
      standInAt === undefined ? 'no' : `${quote(decodeUtf8(bytes, standInAt, end).trim())} for its`
    const reason = `the record has ${found} terminator (1D), but its fields are whole`
    context.repair('MISSING_TERMINATOR', reason, 'kept it')
  }
  const fields = declared ?? recoverSpans(parts, context)
  if (declared) {
    reportUnlisted(parts, declared, context)
    for (const field of declared) if (lengthOf(field) > MAX_FIELD_LENGTH) reportLongField(field, context)
    if (isTerminated && leaderEnd - start === LEADER_LENGTH)
      checkLeaderNumbers(frame, parts.data.start, context)
  }
  return { leader, data: parts.data, fields }
}

/** Where one other character stands in the place of the terminator, as when a control is shown as a dot. */
function findTerminatorStandIn({ bytes, start, end }: Frame): number | undefined {
  const at = start + readNumber(bytes, start, 5) - 1
  if (at <= start + LEADER_LENGTH || at >= end || bytes[at - 1] !== FIELD_TERMINATOR) return undefined
  return /^[^\0\s\x1a\x1e][\0\s\x1a]*$/u.test(decodeUtf8(bytes, at, end)) ? at : undefined
}

/** Counted on the bytes, since a directory may list more fields than the data holds, or fewer. */
function countParts({ bytes, start, end }: Frame): number {
  let directoryEnd = start
  while (directoryEnd < end && bytes[directoryEnd] !== FIELD_TERMINATOR) directoryEnd++
  let separators = 0
  for (let at = directoryEnd + 1; at < end; at++)
    if (bytes[at] === FIELD_TERMINATOR || bytes[at] === DELIMITER) separators++
  return Math.max(separators, Math.floor((directoryEnd - start - LEADER_LENGTH) / ENTRY_LENGTH))
}

/** Text after the last terminator is a piece too, unless it is only padding. */
function cutAtTerminators(bytes: Uint8Array, start: number, end: number): Span[] {
  const pieces: Span[] = []
  let from = start
  for (let at = start; at < end; at++) {
    if (bytes[at] !== FIELD_TERMINATOR) continue
    pieces.push({ start: from, end: at })
    from = at + 1
  }
  if (!bytes.subarray(from, end).every(isPadding)) pieces.push({ start: from, end })
  return pieces
}

function readLeaderText(frame: Frame, leaderEnd: number): string {
  const { bytes, start, end } = frame
  if (leaderEnd - start === LEADER_LENGTH) return decodeLatin1(bytes, start, leaderEnd)
  const leader = decodeUtf8(bytes, start, leaderEnd)
  // Some systems give an over-long record's length as many digits as it needs.
  return end - start > MAX_RECORD_LENGTH
    ? leader.replace(/^\d{5,8}(\D.{6})\d{5,7}(.{7})$/, '99999$199999$2')
    : leader
}

function describeCut({ bytes, start, end }: Frame): string {
  const declared = end - start >= 5 ? readNumber(bytes, start, 5) : -1
  const expected =
    declared > end - start
      ? `expected ${declared} bytes, found ${end - start}`
      : `it ends after ${end - start} bytes`
  return `the record is truncated: ${expected}`
}

function lastFieldIsWhole({ entries, pieces }: Parts): boolean {
  return (
    pieces.length > 0 &&
    lengthOf(pieces.at(-1)!) >= entries.at(-1)!.length &&
    pieces.length === entries.length
  )
}

function spanOf({ data }: Parts, { tag, length, offset }: DirectoryEntry): FieldSpan {
  return { tag, start: data.start + offset, end: data.start + offset + length - 1 }
}

function liesBetweenTerminators({ bytes, data }: Parts, { start, end }: Span): boolean {
  if (start < data.start || end < start || end >= data.end) return false
  return bytes[start - 1] === FIELD_TERMINATOR && bytes[end] === FIELD_TERMINATOR
}

function inDataOrder<Item extends Span>(spans: Item[]): Item[] {
  return spans.toSorted((left, right) => left.start - right.start)
}

/** The fields where the directory puts them, if each lies between terminators and none overlap. */
function declaredSpans(parts: Parts): FieldSpan[] | undefined {
  const spans = parts.entries.map((entry) => spanOf(parts, entry))
  if (!spans.every((span) => liesBetweenTerminators(parts, span))) return undefined
  return inDataOrder(spans).every((span, index, all) => index === 0 || span.start > all[index - 1]!.end)
    ? spans
    : undefined
}

function reportUnlisted({ bytes, data }: Parts, fields: FieldSpan[], context: DecodeContext): void {
  let from = data.start
  for (const { start, end } of [...inDataOrder(fields), { start: data.end, end: data.end }]) {
    if (start > from) {
      const text = decodeUtf8(bytes, from, start)
      const reason = `${start - from} bytes belong to no field in the directory: ${quote(text)}`
      if (/^[\x00-\x20]*$/.test(text)) context.repair('STRAY_DATA', reason, 'skipped them')
      else context.salvage('INVALID_DIRECTORY', reason, 'left them out')
    }
    from = end + 1
  }
}

function checkLeaderNumbers({ bytes, start, end }: Frame, base: number, context: DecodeContext): void {
  const numbers = [
    { name: 'record length', at: start, actual: end - start },
    { name: 'base address', at: start + BASE_ADDRESS_AT, actual: base - start },
  ]
  for (const { name, at, actual } of numbers) {
    if (readNumber(bytes, at, 5) === actual) continue
    const reason = `the leader gives the ${name} as ${quote(decodeLatin1(bytes, at, at + 5))}, but it is ${actual}`
    context.repair(
      actual > MAX_RECORD_LENGTH ? 'RECORD_TOO_LONG' : 'WRONG_LENGTH',
      reason,
      'went by the terminators',
    )
  }
}

function pairInOrder(entries: DirectoryEntry[], pieces: Span[]): FieldSpan[] {
  return entries.slice(0, pieces.length).map(({ tag }, index) => ({ tag, ...pieces[index]! }))
}

function recoverSpans(parts: Parts, context: DecodeContext): FieldSpan[] {
  const { bytes, entries, pieces, data } = parts
  if (entries.length === pieces.length) {
    const fields = pairByBestOrder(entries, pieces, data)
    reportWrongEntry(parts, fields, context)
    return fields
  }

  const spans = entries.map((entry) => spanOf(parts, entry))
  const tilesData = spans.every(
    ({ start, end }, index) => end >= start && start === (index ? spans[index - 1]!.end + 1 : data.start),
  )
  if (tilesData && spans.at(-1)?.end === data.end - 1) {
    const { tag } = spans.find(({ end }) => bytes[end] !== FIELD_TERMINATOR) ?? {}
    context.repair('MISSING_TERMINATOR', 'a field has no terminator (1E)', 'went by the directory', { tag })
    return spans.map((span) => (bytes[span.end] === FIELD_TERMINATOR ? span : { ...span, end: span.end + 1 }))
  }

  // Each piece is used once, so that a hostile directory cannot multiply the data.
  const unused = new Map(pieces.map(({ start, end }) => [start, end]))
  const sound = spans.filter(({ start, end }) => unused.get(start) === end && unused.delete(start))
  const fields = sound.length * 2 > entries.length ? sound : pairInOrder(entries, pieces)
  const reason = `the directory lists ${entries.length} fields, but the data holds ${pieces.length}`
  if (fields.length === 0) throw new MarcError('INVALID_DIRECTORY', reason)
  context.salvage(
    'INVALID_DIRECTORY',
    reason,
    `kept ${fields.length}${fields === sound ? '' : ', whose tags may be wrong'}`,
  )
  return fields
}

/** The data is in the directory's order, unless the order of the offsets explains the lengths better. */
function pairByBestOrder(entries: DirectoryEntry[], pieces: Span[], data: Span): FieldSpan[] {
  const misfit = (order: DirectoryEntry[]): number =>
    order.reduce((sum, { length }, index) => sum + Math.abs(length - lengthOf(pieces[index]!)), 0)
  const byOffset = entries.toSorted((left, right) => left.offset - right.offset)
  if (data.end - data.start > MAX_RECORD_LENGTH || misfit(byOffset) >= misfit(entries))
    return pairInOrder(entries, pieces)
  const pieceOf = new Map(byOffset.map((entry, index) => [entry, pieces[index]!]))
  return entries.map((entry) => ({ tag: entry.tag, ...pieceOf.get(entry)! }))
}

function reportWrongEntry({ entries, data }: Parts, fields: FieldSpan[], context: DecodeContext): void {
  const remedy = 'went by the terminators'
  const index = fields.findIndex(
    (field, at) =>
      lengthOf(field) !== entries[at]!.length || field.start - data.start !== entries[at]!.offset,
  )
  const field = fields[index]
  if (!field) {
    context.repair('MISSING_TERMINATOR', 'the last field has no terminator (1E)', 'kept it', {
      tag: fields.at(-1)?.tag,
    })
    return
  }
  const { tag, length, offset } = entries[index]!
  const actualOffset = field.start - data.start
  if (lengthOf(field) > MAX_FIELD_LENGTH) {
    reportLongField(field, context)
  } else if (actualOffset > MAX_RECORD_LENGTH) {
    context.repair(
      'RECORD_TOO_LONG',
      `the record has ${data.end - data.start} bytes of data, over ISO 2709's 99,999`,
      remedy,
    )
  } else {
    const declared = length < 0 || offset < 0 ? 'no number' : `${length} bytes at ${offset}`
    const reason = `the directory gives ${declared}, but the field has ${lengthOf(field)} bytes at ${actualOffset}`
    context.repair('WRONG_LENGTH', reason, remedy, { tag })
  }
}

function reportLongField(field: FieldSpan, context: DecodeContext): void {
  context.repair(
    'FIELD_TOO_LONG',
    `the field has ${lengthOf(field)} bytes, over ISO 2709's 9,999`,
    'kept it whole',
    { tag: field.tag },
  )
}
