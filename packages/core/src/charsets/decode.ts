import { expectBytes } from '../bytes/as-bytes.js'
import { decodeLatin1 } from '../bytes/native.js'
import { createContext } from '../context/context.js'
import type { CodecOptions } from '../context/options.js'
import { hex, quote } from '../errors.js'
import { readEscape } from './escapes.js'
import { normalizeText } from './normal-form.js'
import { ANSEL, ASCII, characterSet, EACC, ESCAPE, ISO5426 } from './sets.js'
import { type FaultHandler, reportFault } from './text-faults.js'

const REPLACEMENT = 0xfffd * 2
const REFERENCE = /^&#x([0-9a-f]{1,6});(?:&#x(d[c-f][0-9a-f]{2});)?/i
const SIERRA_REFERENCE = /^\{u([0-9A-Fa-f]{4})\}(?:\{u([Dd][C-Fc-f][0-9A-Fa-f]{2})\})?/
const INNOVATIVE_CODE = /^\{[0-9a-f]{6}\}/i
const AMPERSAND = 0x26
export const OPEN_BRACE = 0x7b
export const MARK_BEARER = /[\p{L}\p{N} ]/u

/** Innovative Interfaces systems write punctuation with these codes, which the tables leave free. */
const EACC_EXTRAS: ReadonlyMap<number, number> = /* @__PURE__ */ new Map([
  [0x21203d, 0x2026 * 2],
  [0x212040, 0x201c * 2],
  [0x7f2014, 0x2014 * 2],
  [0x7f2019, 0x2019 * 2],
  [0x7f2020, 0x201d * 2],
  [0x7f2122, 0x2122 * 2],
])

/** Decodes MARC-8 text to NFC. */
export function decodeMarc8(
  bytes: Uint8Array,
  options: Pick<CodecOptions, 'strictness' | 'onWarning'> = {},
): string {
  const context = createContext(options)
  const source = expectBytes(bytes)
  return decodeLegacy(source, 0, source.length, ANSEL, (fault) =>
    reportFault(context, fault, { offset: fault.at }),
  )
}

/** Decodes one value, which starts with ASCII in G0 and `defaultG1` (ANSEL or ISO 5426) in G1. */
export function decodeLegacy(
  bytes: Uint8Array,
  start: number,
  end: number,
  defaultG1: number,
  onFault: FaultHandler,
): string {
  let at = start
  while (
    at < end &&
    bytes[at]! < 0x7f &&
    bytes[at] !== ESCAPE &&
    bytes[at] !== AMPERSAND &&
    bytes[at] !== OPEN_BRACE
  )
    at++
  if (at === end) return decodeLatin1(bytes, start, end)

  const points: number[] = []
  // Marks come before their letter here and after it in Unicode, so they wait.
  let marks: number[] = []
  let g0 = ASCII
  let g1 = defaultG1
  for (at = start; at < end; ) {
    const byte = bytes[at]!
    // Bytes 80-9F are controls, which no escape changes. The tables keep them below 20.
    const set = byte < 0x80 ? g0 : byte < 0xa0 ? defaultG1 : g1
    let entry: number | undefined = byte * 2
    let size = 1
    if (byte === ESCAPE) {
      const sequence = readEscape(bytes, at, end)
      if (sequence.set === undefined) {
        onFault({ kind: 'escape', at, found: quote(decodeLatin1(bytes, at, sequence.end)) })
        for (let kept = at; kept < sequence.end; kept++) points.push(bytes[kept]!)
      } else if (sequence.isG1) g1 = sequence.set
      else g0 = sequence.set
      at = sequence.end
      continue
    }
    const braced = byte === OPEN_BRACE && set === EACC && INNOVATIVE_CODE.exec(textAt(bytes, at, end))?.[0]
    if (braced) {
      onFault({ kind: 'braces', at, found: quote(braced) })
      points.push(...bytes.subarray(at, at + braced.length))
      at += braced.length
      continue
    }
    // Sierra writes its references in any set, without leaving it first.
    const mayRefer = defaultG1 === ANSEL && (byte === OPEN_BRACE || (byte === AMPERSAND && set === ASCII))
    const reference = mayRefer ? readReference(bytes, at, end) : undefined
    if (reference) [entry, size] = [reference.point * 2, reference.size]
    else if (set === EACC && (byte & 0x7f) > 0x20) {
      size = wideLength(bytes, at, end)
      const code = size === 3 ? ((byte << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!) & 0x7f7f7f : 0
      entry = characterSet(EACC).get(code) ?? EACC_EXTRAS.get(code)
    } else if (byte > 0x20 && (set !== ASCII || byte >= 0x80)) {
      entry = byte === 0xa0 ? undefined : characterSet(set).get(byte & 0x7f)
    }
    if (entry === undefined) {
      const found = Array.from(bytes.subarray(at, at + size), (each) => hex(each, 2)).join(' ')
      const expected =
        set === ISO5426
          ? 'ISO 5426'
          : `MARC-8 (set ${set === ANSEL ? 'ANSEL' : quote(String.fromCharCode(set))})`
      onFault({ kind: 'undecodable', at, expected, found: `${size > 1 ? 'bytes' : 'byte'} ${found}` })
      entry = REPLACEMENT
    }
    if (entry & 1) marks.push(entry >> 1)
    else if (marks.length === 0) points.push(entry >> 1)
    else {
      // Four marks on a letter, or one on punctuation, is how a code page looks when it is read as MARC-8.
      if (marks.length > 3 || !MARK_BEARER.test(String.fromCodePoint(entry >> 1)))
        onFault({ kind: 'mark', at: at - 1 })
      points.push(entry >> 1)
      for (const mark of marks) points.push(mark)
      marks = []
    }
    at += size
  }
  if (marks.length > 0) onFault({ kind: 'mark', at: end - 1 })
  return normalizeText(fromCodePoints(points) + fromCodePoints(marks), 'NFC')
}

/** Three, unless the text ends or an escape sequence starts first. */
function wideLength(bytes: Uint8Array, at: number, end: number): number {
  let size = 1
  while (size < 3 && at + size < end && bytes[at + size] !== ESCAPE) size++
  return size
}

/** As much as the longest reference takes. */
function textAt(bytes: Uint8Array, at: number, end: number): string {
  return decodeLatin1(bytes, at, Math.min(end, at + 20))
}

/** Reads `&#xXXXX;` or `{uXXXX}`, or two that make a surrogate pair. One that names no character stays as text. */
function readReference(
  bytes: Uint8Array,
  at: number,
  end: number,
): { point: number; size: number } | undefined {
  const isSierra = bytes[at] === OPEN_BRACE
  if (bytes[at + 1] !== (isSierra ? 0x75 : 0x23)) return undefined
  const match = (isSierra ? SIERRA_REFERENCE : REFERENCE).exec(textAt(bytes, at, end))
  if (!match) return undefined
  const point = Number.parseInt(match[1]!, 16)
  if (point >= 0xd800 && point < 0xdc00 && match[2]) {
    const pair = String.fromCharCode(point, Number.parseInt(match[2], 16))
    return { point: pair.codePointAt(0)!, size: match[0].length }
  }
  const isCharacter = point <= 0x10ffff && (point < 0xd800 || point > 0xdfff)
  return isCharacter ? { point, size: match[1]!.length + (isSierra ? 3 : 4) } : undefined
}

function fromCodePoints(points: number[]): string {
  if (points.length <= 8192) return String.fromCodePoint(...points)
  let text = ''
  for (let at = 0; at < points.length; at += 8192)
    text += String.fromCodePoint(...points.slice(at, at + 8192))
  return text
}
