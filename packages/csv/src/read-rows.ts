import { type DecodeContext, type Frame, MarcError } from '@mrrc/core'
import { decodeLatin1, isUtf8 } from '@mrrc/core/tools'
import loadPapaParse from './load-papaparse.cjs'
import { RowScanner } from './row-scanner.js'
import type { RecordState } from './split.js'
import { findDot } from './tally.js'

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/

/** A record's cells, row by row. */
export function readRows(frame: Frame<RecordState>, context: DecodeContext): string[][] {
  const { delimiter } = frame.state.layout
  const bytes = withLineFeeds(frame.bytes.subarray(frame.start, frame.end), delimiter)
  const text = decode(bytes, frame.state.knowsEncoding, context)
  const { data, errors } = loadPapaParse().parse<string[]>(text, { delimiter, newline: '\n' })
  if (errors[0])
    throw new MarcError(
      'MALFORMED',
      `expected CSV, found a fault in its quotation marks (${errors[0].message})`,
    )
  return data
}

function decode(bytes: Uint8Array, knowsEncoding: boolean, context: DecodeContext): string {
  if (!knowsEncoding && !isUtf8(bytes)) {
    const raw = decodeLatin1(bytes, 0, bytes.length)
    const dot = findDot(raw)
    if (dot === '·' || ((dot === undefined || dot === '?') && !UTF8_SEQUENCE.test(raw))) {
      context.warn(
        'MISLABELLED_ENCODING',
        'the text is not UTF-8; read it as Windows-1252, which cannot hold most scripts (--encoding names another)',
      )
      // Without `stream`, some versions of Node decode this label as Latin-1.
      return new TextDecoder('windows-1252').decode(bytes, { stream: true })
    }
  }
  return context.text(bytes, 0, bytes.length)
}

/** Papa Parse takes one kind of row end, and an edited file may mix them. Those inside cells stay. */
function withLineFeeds(bytes: Uint8Array, delimiter: string): Uint8Array {
  if (!bytes.includes(0x0d)) return bytes
  const row = new RowScanner(delimiter)
  const result = new Uint8Array(bytes.length)
  let length = 0
  for (let at = 0; at < bytes.length; at = row.next) {
    row.scan(bytes, at, true)
    result.set(bytes.subarray(at, row.end), length)
    length += row.end - at
    if (row.next > row.end) result[length++] = 0x0a
  }
  return result.subarray(0, length)
}
