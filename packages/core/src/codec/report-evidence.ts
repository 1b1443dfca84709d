import { decodeLatin1 } from '../bytes/native.js'
import { type Charset, marc8, readsCleanly, utf8, windows1252 } from '../charsets/charset.js'
import type { Evidence } from '../charsets/evidence.js'
import { quote } from '../errors.js'
import type { DecodeContext } from './format.js'

const MOST_QUOTED = 20

/** Tells the user what `weighEvidence` found in `bytes[start..end)`. UTF-8 values are the caller's to report. */
export function reportEvidence(
  { verdict, signAt, strayUtf8At, hasUtf8Value }: Evidence,
  bytes: Uint8Array,
  start: number,
  end: number,
  context: DecodeContext,
): void {
  const wordAt = (at: number, charset: Charset): string => {
    const from = Math.max(start, at - MOST_QUOTED)
    const before = /(?<![\x1f$])[A-Za-z\x80-\xff]*$/.exec(decodeLatin1(bytes, from, at))?.[0] ?? ''
    const rest = /^[\w\x80-\xff]*/.exec(decodeLatin1(bytes, at, Math.min(end, at + MOST_QUOTED)))![0]
    return quote(charset(bytes, at - before.length, at + rest.length, () => {}))
  }
  if (strayUtf8At >= 0) {
    const reason = `leader/09 says MARC-8, but part of a value looks like UTF-8, as in ${wordAt(strayUtf8At, utf8)}; did not read it so`
    context.warn('MISLABELLED_ENCODING', reason)
  }
  if (verdict === 'windows1252') {
    const reason = `leader/09 says MARC-8, but the text is Windows-1252, as in ${wordAt(signAt, windows1252)} (--encoding names this or another code page)`
    context.repair('MISLABELLED_ENCODING', reason, 'read it as Windows-1252')
  } else if (verdict === 'doubtful') {
    const reason = `read as MARC-8, as leader/09 says, but ${wordAt(signAt, marc8)} may be ${wordAt(signAt, windows1252)}; if so, use --encoding windows-1252`
    context.warn('DOUBTFUL_ENCODING', reason)
  } else if (
    verdict === 'unproven' &&
    !hasUtf8Value &&
    strayUtf8At < 0 &&
    readsCleanly(marc8, bytes, start, end)
  ) {
    context.tally('unprovenMarc8')
  }
}
