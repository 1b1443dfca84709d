import { decodeLatin1, wordsOf } from '../bytes/native.js'
import { sequenceLength } from '../bytes/utf8-faults.js'
import {
  type Charset,
  exceptUtf8Values,
  iso5426,
  marc8,
  readsCleanly,
  utf8,
  windows1252,
} from '../charsets/charset.js'
import { G1_ESCAPE, weighEvidence } from '../charsets/evidence.js'
import type { DecodeContext } from '../codec/format.js'
import { reportEvidence } from '../codec/report-evidence.js'
import { quote } from '../errors.js'
import { DELIMITER } from '../scan/layout.js'

/** An escape to Cyrillic, Arabic, Hebrew, Greek or EACC. */
const SCRIPT_ESCAPE = /\x1b(?:[(,)-][NQ234S]|\$[,)-]?1)/
const NO_SETS = /^[ #|-]*$/
/** In ISO 5426 these bytes are capitals, which do not follow a small letter. In Windows-1252 they are á, â, è, é, ê and ì. */
const CAPITAL_IN_WORD = /[^\x1f][a-z][\xe1\xe2\xe8-\xea\xec]/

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
  context: DecodeContext,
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

  // Legacy text almost never forms UTF-8's sequences by chance, unless another script is in G1.
  const isMostlyUtf8 = sequences > strays * 2 && !G1_ESCAPE.test(decodeLatin1(bytes, start, end))
  const readAsUtf8 = (declared: string): Charset => {
    context.repair(
      'MISLABELLED_ENCODING',
      `${label} says ${declared}, but the text is UTF-8`,
      'read it as UTF-8',
    )
    return utf8
  }

  if (unimarcSets === undefined) {
    const evidence = weighEvidence(bytes, start, end, DELIMITER)
    if (isMostlyUtf8 && !evidence.hasSoundMarc8) return readAsUtf8('MARC-8')
    reportEvidence(evidence, bytes, start, end, context)
    const charset = evidence.verdict === 'windows1252' ? windows1252 : marc8
    return evidence.hasUtf8Value ? exceptUtf8Values(charset) : charset
  }

  if (isMostlyUtf8) return NO_SETS.test(unimarcSets) ? utf8 : readAsUtf8(quote(unimarcSets))
  if (strays > 0 && !/^(?:0[13]|[ #|-]{2}){2}$/.test(unimarcSets)) {
    const reason = `100 $a declares the character sets ${quote(unimarcSets)}, which are not supported (name the code page with --encoding)`
    context.salvage('UNSUPPORTED', reason, 'read it as ISO 5426')
  } else if (strays > 0 && CAPITAL_IN_WORD.test(decodeLatin1(bytes, start, end))) {
    const reason =
      'read as ISO 5426, which puts a capital inside a word; if that is wrong, use --encoding windows-1252'
    context.warn('DOUBTFUL_ENCODING', reason)
  }
  return iso5426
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
