import type { Collector, MarcRecord } from '@mrrc/core'
import { compileSpec } from '@mrrc/core/marcspec'
import { type ByteWriter, locateValues, wordsOf } from '@mrrc/core/tools'
import { cellEscaper } from '../cell-bytes.js'
import { lineFormatter, type RowStyle } from '../rows.js'
import { textCollector } from '../text-collector.js'

export interface Selection {
  specs: string[]
  names: string[]
  format: 'csv' | 'tsv' | 'jsonl'
  separator: string
  style: RowStyle
}

type CellWriter = (record: MarcRecord, out: ByteWriter) => void

/** A control field, or one subfield of one tag. */
const PLAIN_SPEC = /^(?:(00\d)|(\d{3})\$([a-z\d]))$/
const DELIMITER = 0x1f
const LINE_FEED = 0x0a

export default function selecting({
  specs,
  names,
  format,
  separator,
  style,
}: Selection): Collector<Uint8Array> {
  if (format === 'jsonl') {
    const selectors = specs.map(compileSpec)
    const line = lineFormatter(format, names, style)
    return textCollector((record, out) => out.writeText(line(selectors.map((select) => select(record)))))
  }
  const delimiter = format === 'csv' ? ',' : '\t'
  const escapeCell = cellEscaper(delimiter, style)
  const writers = specs.map((spec) => cellWriter(spec, separator))
  return textCollector((record, out) => {
    const lineStart = out.length
    for (let index = 0; index < writers.length; index++) {
      if (index > 0) out.writeByte(delimiter.charCodeAt(0))
      const cellStart = out.length
      writers[index]!(record, out)
      escapeCell(out, cellStart)
    }
    // An empty line would be taken for no row at all.
    if (out.length === lineStart) out.writeText('""')
    out.writeByte(LINE_FEED)
  })
}

function cellWriter(spec: string, separator: string): CellWriter {
  const select = compileSpec(spec)
  const writeAny: CellWriter = (record, out) => out.writeText(select(record).join(separator))
  const [, controlTag, tag = controlTag, code] = PLAIN_SPEC.exec(spec) ?? []
  if (tag === undefined) return writeAny
  const bounds = [0]
  return (record, out) => {
    const bytes = locateValues(record, tag, code, bounds)
    if (!bytes) return writeAny(record, out)
    const start = out.length
    for (let index = 1; index <= bounds[0]!; index++) {
      const from = bounds[index * 2 - 1]!
      // danMARC has subfields in 001, and MARCspec joins those with spaces.
      if (code === undefined && bytes[from - 2] === DELIMITER) {
        out.length = start
        return writeAny(record, out)
      }
      if (index > 1) out.writeText(separator)
      out.writeRange(wordsOf(bytes), from, bounds[index * 2]!)
    }
  }
}
