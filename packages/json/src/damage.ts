// What to say of bytes that are not a record, and where reading can go on after them.
import { type Input, type Limits, MarcError } from '@mrrc/core'
import { decodeLatin1 } from '@mrrc/core/tools'
import { LOOKAHEAD } from './probe.js'
import type { Scan } from './scan.js'

export const NEED_MORE = -1

/** No JSON string can hold the first of these, so after damage they mark a record for certain. */
const RECORD_START =
  /(?:\[\s*(?=\{\s*"leader"\s*:\s*"[^"]*"\s*\}))?\{\s*"?(?:leader|fields|controlfield)"?\s*:|\{(?:\s*"\w+"\s*:\s*(?:"[^"\\]{0,60}"|[\w.]+)\s*,){0,9}\s*"(?:varFields|anies|rawRecord|parsedRecord|record)"\s*:|(?<=\n)\{(?="[^"\n]{4})/

/** Where the next record starts, or the end of the input. `head` is the start of the damaged record. */
export function findNextRecord({ bytes, atEnd }: Input<number>, from: number, head: string): number {
  // Its neighbours will begin as it does.
  const opening = /^\{\s*"\w{2,40}"/.exec(head)?.[0]
  // FOLIO's own members look like the start of a record.
  const notMember = opening && /"(?:parsed|raw)Record"/.test(head) ? '(?<!: ?)' : ''
  const pattern =
    opening === undefined ? RECORD_START : new RegExp(`${notMember}(?:${RECORD_START.source}|\\${opening})`)
  // Looked for in a growing window, so that each of many damaged lines does not cost the whole chunk.
  for (let size = 4096; ; size *= 4) {
    const limit = Math.min(bytes.length, from + size)
    const text = decodeLatin1(bytes, from, limit)
    const found = from + (pattern.exec(text)?.index ?? Infinity)
    const isLast = limit === bytes.length
    if (found + 2 * LOOKAHEAD <= limit) return found
    if (isLast) return atEnd ? Math.min(found, limit) : NEED_MORE
  }
}

export function describeDamage(scan: Exclude<Scan, object>, { maxDepth }: Limits): MarcError {
  if (scan === 'too deep')
    return new MarcError('LIMIT_EXCEEDED', `values are nested deeper than maxDepth (${maxDepth})`)
  if (scan === 'incomplete')
    return new MarcError('TRUNCATED', 'the record is truncated: the input ends inside it')
  const fault = scan === 'open string' ? 'a line ends inside a string' : 'its brackets do not match'
  return new MarcError('MALFORMED', `the record is not valid JSON: ${fault}`)
}
