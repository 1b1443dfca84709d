import { type Input, type Limits, MarcError } from '@mrrc/core'
import { ByteCursor, splitWhole } from '@mrrc/core/tools'
import { DELIMITED, LEADER } from './layout.js'

const NEED_MORE = -1
/** The size of a value, by its wire type. A group's start and end have none. */
const FIXED_SIZES: Record<number, number> = { 1: 8, 3: 0, 4: 0, 5: 4 }

type Message = { start: number; end: number } | 'incomplete' | 'too long' | 'malformed'

/** Finds the messages of a length-delimited stream, or the one message of a file without lengths. */
export function createSplitter(limits: Limits): (input: Input) => number {
  let hasStarted = false
  return (input) => {
    if (!hasStarted && mayBeLoneMessage(input, limits)) return splitWhole(input)
    let used = 0
    while (used < input.bytes.length) {
      const message = findMessage(input.bytes, used, limits)
      if (typeof message === 'object') {
        input.frame(message.start, message.end)
        used = message.end
      } else {
        const next =
          message === 'incomplete' && !input.atEnd ? NEED_MORE : findNextRecord(input, used, limits)
        if (next === NEED_MORE) break
        if (
          !hasStarted &&
          next === input.bytes.length &&
          message !== 'too long' &&
          !startsWithLeader(input.bytes)
        ) {
          throw new MarcError(
            'WRONG_FORMAT',
            'not MARC in Protobuf: expected MarcRecord messages, each after its varint length',
          )
        }
        input.reject(used, next, describe(message, limits))
        used = next
      }
      hasStarted = true
    }
    return used
  }
}

/** Read as a length, the leader's key would be too short for any record, so no sound stream starts like this. */
function mayBeLoneMessage(input: Input, limits: Limits): boolean {
  const { bytes, atEnd } = input
  if (bytes[0] !== LEADER || bytes[1] !== 24 || bytes.length > limits.maxRecordBytes) return false
  // A stream that has lost its first length does, and its other records are worth keeping.
  return !atEnd || findNextRecord(input, 0, limits) === bytes.length
}

/** The message whose length is at `at`. Its top level is walked, which shows whether that length is true. */
function findMessage(bytes: Uint8Array, at: number, limits: Limits): Message {
  const prefix = new ByteCursor(bytes, at, bytes.length)
  const length = prefix.varint()
  if (length > limits.maxRecordBytes) return 'too long'
  if (length < 0 || prefix.at + length > bytes.length) return 'incomplete'

  const cursor = new ByteCursor(bytes, prefix.at, prefix.at + length)
  while (cursor.at < cursor.end) {
    const key = cursor.varint()
    const type = key & 7
    const size =
      type === DELIMITED
        ? cursor.varint()
        : type === 0
          ? Math.min(0, cursor.varint())
          : (FIXED_SIZES[type] ?? -1)
    if (key < 8 || size < 0 || size > cursor.end - cursor.at) return 'malformed'
    cursor.at += size
  }
  return { start: prefix.at, end: cursor.end }
}

function startsWithLeader(bytes: Uint8Array): boolean {
  const cursor = new ByteCursor(bytes, 0, bytes.length)
  return cursor.varint() < 0 || cursor.at === bytes.length || bytes[cursor.at] === LEADER
}

/** The stream has no separators, so reading goes on at the next sound message that starts with a leader. */
function findNextRecord({ bytes, atEnd }: Input, damaged: number, limits: Limits): number {
  for (let at = bytes.indexOf(LEADER, damaged + 2); at >= 0; at = bytes.indexOf(LEADER, at + 1)) {
    if (bytes[at + 1] !== 24) continue
    // The last byte of the damage may look like part of the length, so each reading is tried.
    for (let start = Math.max(damaged + 1, at - 3); start < at; start++) {
      const prefix = new ByteCursor(bytes, start, at)
      if (prefix.varint() < 0 || prefix.at !== at) continue
      const message = findMessage(bytes, start, limits)
      if (typeof message === 'object') return start
      if (message === 'incomplete' && !atEnd) return NEED_MORE
    }
  }
  return atEnd ? bytes.length : NEED_MORE
}

function describe(fault: Exclude<Message, object>, { maxRecordBytes }: Limits): MarcError {
  if (fault === 'incomplete')
    return new MarcError('TRUNCATED', 'the record is truncated: it declares more than the input holds')
  if (fault === 'too long')
    return new MarcError(
      'LIMIT_EXCEEDED',
      `a message declares a length over maxRecordBytes (${maxRecordBytes})`,
    )
  return new MarcError('MALFORMED', 'expected a Protobuf message, found bytes that do not fit its length')
}
