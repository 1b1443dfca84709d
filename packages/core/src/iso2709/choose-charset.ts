import { decodeLatin1, wordsOf } from '../bytes/native.js'
import { sequenceLength } from '../bytes/utf8-faults.js'
import { type Charset, iso5426, marc8, utf8 } from '../charsets/charset.js'
import type { Context } from '../codec/context.js'
import { quote } from '../errors.js'

/** An escape to Cyrillic, Arabic, Hebrew, Greek or EACC. */
const SCRIPT_ESCAPE = /\x1b(?:[(,)-][NQ234S]|\$[,)-]?1)/
const G1_ESCAPE = /\x1b\$?[)-]/

export interface Labels {
  /** Leader/09. */
  coding: string | undefined
  /** What a UNIMARC record declares. */
  unimarcSets: string | undefined
}

/** Picks the charset that a record declares, unless its text in `bytes[start..end)` shows otherwise. */
export function chooseCharset(
  bytes: Uint8Array,
  start: number,
  end: number,
  labels: Labels,
  context: Context,
): Charset {
  const { coding, unimarcSets } = labels
  const label = unimarcSets === undefined ? 'leader/09' : '100 $a'
  const { sequences, strays } = countUtf8(bytes, start, end)

  if (unimarcSets === undefined ? coding === 'a' : unimarcSets.startsWith('50')) {
    if (sequences + strays === 0 && SCRIPT_ESCAPE.test(decodeLatin1(bytes, start, end))) {
      const reason = `${label} says UTF-8, but the text has MARC-8 escapes; kept them (try --encoding marc8)`
      context.warn('MISLABELLED_ENCODING', reason)
    }
    if (strays <= sequences * 2 || !readsCleanly(marc8, bytes, start, end)) return utf8
    // Latin-1 can pass for MARC-8 too, so only lenient mode acts on the guess.
    const reason = `${label} says UTF-8, but the text is not: it may be MARC-8 (--encoding marc8) or a code page`
    context.salvage('INVALID_ENCODING', reason, 'read it as MARC-8')
    return marc8
  }

  if (looksLikeUtf8(bytes, start, end)) {
    const declared = unimarcSets === undefined ? 'MARC-8' : quote(unimarcSets)
    context.repair(
      'MISLABELLED_ENCODING',
      `${label} says ${declared}, but the text is UTF-8`,
      'read it as UTF-8',
    )
    return utf8
  }
  if (unimarcSets === undefined) return marc8
  if (strays > 0 && !/^(?:0[13]|[ #|-]{2}){2}$/.test(unimarcSets)) {
    const reason = `100 $a declares the character sets ${quote(unimarcSets)}, which are not supported (name the code page with --encoding)`
    context.salvage('UNSUPPORTED', reason, 'read it as ISO 5426')
  }
  return iso5426
}

/** Legacy text almost never forms UTF-8's sequences by chance, unless another script is in G1. */
export function looksLikeUtf8(bytes: Uint8Array, start: number, end: number): boolean {
  const { sequences, strays } = countUtf8(bytes, start, end)
  return sequences > strays * 2 && !G1_ESCAPE.test(decodeLatin1(bytes, start, end))
}

/** Counts the multibyte sequences that are UTF-8, and the bytes that are not. */
function countUtf8(bytes: Uint8Array, start: number, end: number): { sequences: number; strays: number } {
  const words = wordsOf(bytes)
  let sequences = 0
  let strays = 0
  for (let at = start; at < end; at++) {
    while (at + 4 < end && (words.getInt32(at) & 0x80808080) === 0) at += 4
    if (bytes[at]! < 0x80) continue
    const length = sequenceLength(bytes, at, end)
    if (length === 0) strays++
    else {
      sequences++
      at += length - 1
    }
  }
  return { sequences, strays }
}

function readsCleanly(charset: Charset, bytes: Uint8Array, start: number, end: number): boolean {
  let isClean = true
  charset(bytes, start, end, () => {
    isClean = false
  })
  return isClean
}
