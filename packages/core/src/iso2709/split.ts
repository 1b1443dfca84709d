// Finds where each record starts and ends. The declared length is only a hint: real files get it wrong.
import { decodeLatin1, decodeUtf8 } from '../bytes/native.js'
import type { Input } from '../codec/format.js'
import { MarcError, quote } from '../errors.js'
import {
  BASE_ADDRESS_AT,
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  isDigit,
  isPadding,
  LEADER_LENGTH,
  RECORD_TERMINATOR,
  readNumber,
} from '../scan/layout.js'
import { Skimmer } from './skim.js'

/** An input with no leader this near its start is not ISO 2709. */
const FIRST_LEADER_WITHIN = 2 ** 20
const LEADER_AND_ENTRY = LEADER_LENGTH + ENTRY_LENGTH
const NEED_MORE = -1
const MAB2_LABEL = /^\d{5}.M2\.0/s

/** `maySkim` says that no option has a bearing on whether a record is sound. */
export function createSplitter(maySkim: boolean): (input: Input) => number {
  let isRecognised = false
  let skimmer: Skimmer | undefined
  return (input) => {
    const { bytes } = input
    let at = skipPadding(input, 0)
    if (!isRecognised) {
      isRecognised = hasContent(input, at) && recognise(input, at)
      if (!isRecognised) return at
    }
    // Remembered so that a run of records without terminators is searched once, not once for each.
    let terminator = -1
    while (hasContent(input, at)) {
      if (maySkim && input.pass) {
        skimmer ??= new Skimmer()
        const runEnd = skimmer.pass(input, at)
        if (runEnd > at) {
          at = skipPadding(input, runEnd)
          continue
        }
      }
      if (terminator < at) terminator = findTerminator(bytes, at)
      const declaredEnd = at + readNumber(bytes, at, 5)
      if (terminator === bytes.length && declaredEnd > terminator && !input.atEnd) break
      const isWhole = terminator < bytes.length && declaredEnd === terminator + 1
      const end = isWhole ? terminator + 1 : findDamagedEnd(input, at, terminator)
      if (end === NEED_MORE) break
      if (isWhole || startsLikeRecord(bytes, at, end)) input.frame(at, end)
      else reportJunk(input, at, end)
      at = skipPadding(input, end)
    }
    return at
  }
}

function findTerminator(bytes: Uint8Array, from: number): number {
  const at = bytes.indexOf(RECORD_TERMINATOR, from)
  return at < 0 ? bytes.length : at
}

/** Also skips doubled terminators, and the byte order marks that joined files have. */
function skipPadding({ bytes, atEnd }: Input, from: number): number {
  let at = from
  while (at < bytes.length) {
    if (bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf) at += 3
    else if (bytes[at] === 0x20 && mayStartLeader(bytes, at, atEnd)) break
    else if (bytes[at] === RECORD_TERMINATOR || isPadding(bytes[at])) at++
    else break
  }
  return at
}

/** A space near the end of a chunk may yet prove to be padding. */
function hasContent({ bytes, atEnd }: Input, at: number): boolean {
  return at < bytes.length && (atEnd || bytes[at] !== 0x20 || at + LEADER_LENGTH <= bytes.length)
}

/** Some systems leave the record's length blank, or pad it with spaces. */
function mayStartLeader(bytes: Uint8Array, at: number, atEnd: boolean): boolean {
  if (at + LEADER_LENGTH > bytes.length) return !atEnd
  return (
    bytes[at + 5] !== 0x20 &&
    /^(?= *\d*[a-z])[ \d]{5}[a-z].{4}22[ \d]{5}/s.test(decodeLatin1(bytes, at, at + LEADER_LENGTH))
  )
}

/** Whether a record lies ahead; false if it is too early to say. Throws if none does. */
function recognise({ bytes, atEnd }: Input, start: number): boolean {
  const end = Math.min(bytes.length, start + FIRST_LEADER_WITHIN)
  if (!atEnd && end - start < LEADER_LENGTH) return false
  if (MAB2_LABEL.test(decodeLatin1(bytes, start, Math.min(end, start + LEADER_LENGTH))))
    throw new MarcError(
      'WRONG_FORMAT',
      'not ISO 2709 MARC: this is MAB2, which has other fields and no directory',
    )
  if (hasDirectory(bytes, start, end) || findLeader(bytes, start, end) < end) return true
  if (!atEnd && end - start < FIRST_LEADER_WITHIN) return false
  const head = decodeLatin1(bytes, start, Math.min(end, start + LEADER_LENGTH))
  // A file of one record that was cut short, or that has no fields.
  if (/^(?:\d{1,5}|\d{5}[a-z ][a-z ]?.{0,3}\d{0,7}|\d{5}.{7}\d{5}.*)$/s.test(head)) return true
  const found = quote(decodeUtf8(bytes, start, Math.min(end, start + 60)))
  throw new MarcError(
    'WRONG_FORMAT',
    `not ISO 2709 MARC: expected a leader such as "01234nam a22...", found ${found}`,
  )
}

/** Where a record whose length is not to be trusted ends: at its terminator, or at the next leader. */
function findDamagedEnd({ bytes, atEnd }: Input, start: number, terminator: number): number {
  const leader = findLeader(bytes, start + 1, terminator)
  if (leader < terminator) return leader
  if (terminator === bytes.length) return atEnd ? terminator : NEED_MORE

  // The terminator may be a stray byte in a value, if the leader and the directory agree on a later end.
  const declaredEnd = start + readNumber(bytes, start, 5)
  if (declaredEnd <= terminator || declaredEnd !== endByDirectory(bytes, start, terminator))
    return terminator + 1
  if (declaredEnd > bytes.length) return atEnd ? terminator + 1 : NEED_MORE
  const isOneRecord =
    bytes[declaredEnd - 1] === RECORD_TERMINATOR && findLeader(bytes, terminator, declaredEnd) === declaredEnd
  return isOneRecord ? declaredEnd : terminator + 1
}

function endByDirectory(bytes: Uint8Array, start: number, limit: number): number {
  const base = start + readNumber(bytes, start + BASE_ADDRESS_AT, 5)
  if (base <= start + LEADER_AND_ENTRY || base > limit) return -1
  return base + readNumber(bytes, base - 6, 5) + readNumber(bytes, base - 10, 4) + 1
}

/** The first place where a leader and a directory entry lie wholly before `end`; otherwise `end`. */
function findLeader(bytes: Uint8Array, from: number, end: number): number {
  for (let at = from; at + LEADER_AND_ENTRY <= end; at++)
    if (isDigit(bytes[at]) && isLeader(bytes, at)) return at
  return end
}

function isLeader(bytes: Uint8Array, at: number): boolean {
  const status = bytes[at + 5]!
  if (status !== 0x20 && (status < 0x61 || status > 0x7a)) return false
  return (
    readNumber(bytes, at, 5) >= 0 &&
    !isDigit(bytes[at + 6]) &&
    (readNumber(bytes, at + 10, 2) === 22 || readNumber(bytes, at + 20, 2) === 45) &&
    readNumber(bytes, at + BASE_ADDRESS_AT, 5) >= 0 &&
    readNumber(bytes, at + LEADER_LENGTH + 3, 9) >= 0
  )
}

/** Whether the first field terminator follows a directory entry. */
function hasDirectory(bytes: Uint8Array, start: number, end: number): boolean {
  let at = start
  while (at < end && bytes[at] !== FIELD_TERMINATOR) at++
  return at < end && at - start >= ENTRY_LENGTH && readNumber(bytes, at - 9, 9) >= 0
}

function startsLikeRecord(bytes: Uint8Array, start: number, end: number): boolean {
  return readNumber(bytes, start, Math.min(5, end - start)) >= 0 || hasDirectory(bytes, start, end)
}

function reportJunk(input: Input, start: number, end: number): void {
  const junk = decodeUtf8(input.bytes, start, end)
  if (/[^\x1e\x1f][\x1e\x1f]/.test(junk)) {
    input.reject(
      start,
      end,
      new MarcError('INVALID_LEADER', `expected a leader, found the rest of a record: ${quote(junk)}`),
    )
  } else {
    input.warn('STRAY_DATA', `skipped ${end - start} bytes outside any record: ${quote(junk)}`, {
      offset: input.offset + start,
    })
  }
}
