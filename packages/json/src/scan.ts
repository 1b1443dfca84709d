// Finds the end of a JSON value without parsing it.
import type { Limits } from '@mrrc/core'
import { checkPartCount } from '@mrrc/core/internal'
import { decodeLatin1 } from '@mrrc/core/tools'

export type Scan =
  /** `members` counts its keys, by which parse.ts sees that one was repeated. */
  { end: number; members: number } | 'incomplete' | 'open string' | 'unbalanced' | 'too deep'

export const QUOTE = 0x22
const BACKSLASH = 0x5c
export const COLON = 0x3a
const COMMA = 0x2c
export const LINE_FEED = 0x0a
export const OPEN_LIST = 0x5b
export const OPEN_OBJECT = 0x7b
/** A record this small is left for core to count, once it is parsed. */
const HARMLESS_BYTES = 2 ** 18
const OWN_KEYS = 1000
const LEADER_KEY = /* @__PURE__ */ new TextEncoder().encode('"leader"')

export function isSpace(byte: number): boolean {
  return byte === 0x20 || byte === LINE_FEED || byte === 0x0d || byte === 0x09
}

/** The position after a string's closing quote: `limit + 1` if it has none, `limit + 2` if it stops in an escape. */
export function endOfString(bytes: Uint8Array, from: number, limit: number): number {
  let at = from
  while (at < limit && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1
  return at + 1
}

/** Most records do, and need no closer look. */
export function opensWithLeader(bytes: Uint8Array, start: number): boolean {
  if (bytes[start] !== OPEN_OBJECT) return false
  let at = start + 1
  while (at < bytes.length && isSpace(bytes[at]!)) at++
  for (let index = 0; index < LEADER_KEY.length; index++)
    if (bytes[at + index] !== LEADER_KEY[index]) return false
  return true
}

export function firstKeyOf(bytes: Uint8Array, start: number): string | undefined {
  return /^\{ ?"(\w+)"/.exec(decodeLatin1(bytes, start, Math.min(bytes.length, start + 40)))?.[1]
}

/** Whether the line at `at` starts a record, as the one at `start` does. */
function startsAnother(bytes: Uint8Array, start: number, at: number): boolean {
  if (bytes[start] !== OPEN_OBJECT || bytes[at] !== OPEN_OBJECT) return false
  const key = firstKeyOf(bytes, at)
  return key !== undefined && (/^(?:leader|record|_id)$/.test(key) || key === firstKeyOf(bytes, start))
}

/** Scans the object or list at `start`. */
export function scanValue(bytes: Uint8Array, start: number, { maxDepth }: Limits): Scan {
  const open: number[] = []
  let members = 0
  let isFirstLine = true
  for (let at = start; at < bytes.length; ) {
    const byte = bytes[at++]!
    if (byte === QUOTE) {
      for (;;) {
        if (at >= bytes.length) return 'incomplete'
        const inner = bytes[at++]!
        if (inner === QUOTE) break
        if (inner === BACKSLASH && bytes[at] !== LINE_FEED) at++
        else if (inner === LINE_FEED && isFirstLine) return 'open string'
      }
    } else if (byte === COLON) members++
    else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
      if (open.push(byte) > maxDepth) return 'too deep'
    } else if (byte === OPEN_OBJECT + 2 || byte === OPEN_LIST + 2) {
      if (open.pop() !== byte - 2) return 'unbalanced'
      if (open.length === 0) return { end: at, members }
    } else if (byte === LINE_FEED) {
      // In JSON Lines, a line that was cut short must not swallow those after it.
      if (isFirstLine && startsAnother(bytes, start, at)) return 'unbalanced'
      isFirstLine = false
    }
  }
  return 'incomplete'
}

/** Runs before JSON.parse, whose objects can take twenty times the room of their text. */
export function refuseTooManyValues(bytes: Uint8Array, start: number, end: number, limits: Limits): void {
  if (end - start <= HARMLESS_BYTES) return
  // No dialect spends much more than two items of a list, two objects and five keys on a field or a subfield.
  const open: number[] = []
  let items = 0
  let objects = 0
  let members = 0
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!
    if (byte === QUOTE) {
      for (at++; at < end && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++
    } else if (byte === COLON) members++
    else if (byte === OPEN_OBJECT + 2 || byte === OPEN_LIST + 2) open.pop()
    else if (byte === COMMA && open.at(-1) === OPEN_LIST) items++
    else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
      open.push(byte)
      if (byte === OPEN_LIST) items++
      else objects++
    }
  }
  // An empty list is counted as an item, and a record may have some keys of its own.
  checkPartCount(Math.max(items / 2, objects / 2, members / 5) - OWN_KEYS, limits)
}
