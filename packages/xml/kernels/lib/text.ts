// Copies an element's text into the record. Its UTF-8 is checked later, with the whole record.
import { DATA_LIMIT } from '../../../core/kernels/lib/assemble'
import { writeUtf8 } from '../../../core/kernels/lib/utf8'
import {
  AMPERSAND,
  GREATER_THAN,
  isAt,
  isNonCharacterAt,
  LESS_THAN,
  readReference,
  referred,
  skipCharacter,
  skipComment,
} from './syntax'

/** Where the copy ends. */
export let textEnd: usize = 0

/** A bit for each byte that needs a look: markup, controls, and EF, which starts U+FFFE and U+FFFF. */
function stopsIn(text: v128): i32 {
  const brackets = i8x16.eq(v128.or(text, i8x16.splat(2)), i8x16.splat(GREATER_THAN))
  const others = v128.or(i8x16.eq(text, i8x16.splat(AMPERSAND)), i8x16.eq(text, i8x16.splat(i8(0xef))))
  return i8x16.bitmask(v128.or(v128.or(brackets, others), i8x16.le_u(text, i8x16.splat(0x1f))))
}

/** Returns where the next tag starts; or 0 at a fault or a control, which no regular record holds. */
export function copyText(from: usize, to: usize): usize {
  let at = from
  let out = to
  while (out <= DATA_LIMIT) {
    const text = v128.load(at)
    v128.store(out, text)
    const stops = inline.always(stopsIn(text))
    if (stops === 0) {
      at += 16
      out += 16
      continue
    }
    at += ctz(stops)
    out += ctz(stops)
    textEnd = out
    if (load<u8>(at) === LESS_THAN && load<u8>(at, 1) !== 0x21) return at
    at = copyStop(at)
    if (at === 0) return 0
    out = textEnd
  }
  return 0
}

function copyStop(at: usize): usize {
  const byte = load<u8>(at)
  if (byte === AMPERSAND) {
    const end = readReference(at)
    textEnd = writeUtf8(textEnd, referred)
    return referred < 0x20 ? 0 : end
  }
  if (byte === LESS_THAN) {
    const end = isAt(at, '<![CDATA[') ? copySection(at + 9) : skipComment(at)
    // Two halves of a character, with markup between, must not be joined into a sound one.
    return (load<u8>(end) & 0xc0) === 0x80 ? 0 : end
  }
  if (byte < 0x20 || isNonCharacterAt(at) || isAt(at - 2, ']]>')) return 0
  textEnd++
  return at + 1
}

function copySection(from: usize): usize {
  let at = from
  while (!inline.always(isAt(at, ']]>'))) {
    at = load<u8>(at) < 0x20 ? 0 : inline.always(skipCharacter(at))
    if (at === 0) return 0
  }
  if (textEnd + at - from > DATA_LIMIT) return 0
  memory.copy(textEnd, from, at - from)
  textEnd += at - from
  return at + 3
}
