// Reads a directory that may not have the usual shape.
import { decodeLatin1 } from '../bytes/native.js'
import type { Context } from '../context/context.js'
import { MarcError, quote } from '../errors.js'
import { ENTRY_LENGTH, LEADER_LENGTH, readNumber, readTag } from '../scan/layout.js'

export interface Span {
  start: number
  /** Without the terminator. */
  end: number
}

/** A number that is not digits is -1. */
export interface DirectoryEntry {
  tag: string
  length: number
  offset: number
}

export interface Directory {
  leaderEnd: number
  entries: DirectoryEntry[]
}

type Widths = (index: number) => readonly [length: number, offset: number]

const USUAL_WIDTHS: Widths = () => [4, 5]

/** Reads `bytes[start..end)`, a leader and a directory. `pieces` is the data, cut at its field terminators. */
export function readDirectory(
  bytes: Uint8Array,
  start: number,
  end: number,
  pieces: Span[],
  context: Context,
): Directory {
  const read = (leaderLength: number, widths: Widths): Directory | undefined =>
    readEntries(bytes, start + leaderLength, end, widths)
  const fits = (directory: Directory | undefined): boolean => directory?.entries.length === pieces.length

  const usual = read(LEADER_LENGTH, USUAL_WIDTHS)
  if (fits(usual) && (pieces.length === 0 || usual!.entries.some(isEntry))) return usual!
  for (const widths of otherWidths(bytes, start, pieces)) {
    const directory = read(LEADER_LENGTH, widths)
    if (fits(directory) && directory!.entries.some(isEntry)) return directory!
  }
  for (let length = (end - start) % ENTRY_LENGTH; length < LEADER_LENGTH * 2; length += ENTRY_LENGTH) {
    const directory = read(length, USUAL_WIDTHS)
    const first = directory?.entries[0]
    if (fits(directory) && first?.offset === 0 && first.length === lengthOf(pieces[0]!)) return directory!
  }
  if (usual && (usual.entries.length > 0 ? usual.entries.some(isEntry) : pieces.length === 0)) return usual

  const leaderEnd = Math.min(end, start + LEADER_LENGTH)
  const wholeEnd = end - ((end - leaderEnd) % ENTRY_LENGTH)
  if (leaderEnd === end && pieces.length === 0) return { leaderEnd, entries: [] }
  const reason = `expected a directory of 12-byte entries, found ${end - leaderEnd} bytes that end in ${quote(decodeLatin1(bytes, Math.max(leaderEnd, end - 24), end))}`
  const whole = readEntries(bytes, leaderEnd, wholeEnd, USUAL_WIDTHS)!
  if (pieces.length === 0 || !whole.entries.some(isEntry)) throw new MarcError('INVALID_DIRECTORY', reason)
  context.salvage('INVALID_DIRECTORY', reason, 'used the whole entries')
  return whole
}

/** Tells a damaged entry from text that only has the length of one. */
function isEntry({ tag, length, offset }: DirectoryEntry): boolean {
  return length >= 0 || offset >= 0 || /^\d{3}$/.test(tag)
}

/** With the terminator, as a directory counts. */
export function lengthOf(piece: Span): number {
  return piece.end + 1 - piece.start
}

/** The leader's own entry map, and then entries that grew because a number did not fit. */
function* otherWidths(bytes: Uint8Array, start: number, pieces: Span[]): Generator<Widths> {
  const mapped = [readNumber(bytes, start + 20, 1), readNumber(bytes, start + 21, 1)] as const
  if (mapped[0] > 0 && mapped[1] > 0) yield () => mapped
  const lengthWidth = (index: number): number =>
    Math.max(4, pieces[index] ? String(lengthOf(pieces[index])).length : 0)
  const offsetWidth = (index: number): number =>
    Math.max(5, pieces[index] ? String(pieces[index].start - pieces[0]!.start).length : 0)
  yield (index) => [lengthWidth(index), offsetWidth(index)]
  yield (index) => [lengthWidth(index), 5]
  yield (index) => [4, offsetWidth(index)]
}

/** Undefined unless the entries fill the space exactly. */
function readEntries(bytes: Uint8Array, start: number, end: number, widths: Widths): Directory | undefined {
  const entries: DirectoryEntry[] = []
  let at = start
  while (at < end) {
    const [lengthWidth, offsetWidth] = widths(entries.length)
    const length = readNumber(bytes, at + 3, lengthWidth)
    entries.push({
      tag: readTag(bytes, at),
      length,
      offset: readNumber(bytes, at + 3 + lengthWidth, offsetWidth),
    })
    at += 3 + lengthWidth + offsetWidth
  }
  return at === end ? { leaderEnd: start, entries } : undefined
}
