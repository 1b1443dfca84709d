import type { Collector, MarcRecord } from '@mrrc/core'
import { compileSpec } from '@mrrc/core/marcspec'
import type { ByteWriter } from '@mrrc/core/tools'
import { lineFormatter, type RowStyle } from '../rows.js'
import { createRunWriter } from '../run-rows.js'
import { textCollector } from '../text-collector.js'

export interface Selection {
  specs: string[]
  names: string[]
  format: 'csv' | 'tsv' | 'jsonl' | 'xlsx'
  separator: string
  style: RowStyle
}

export default function selecting({
  specs,
  names,
  format,
  separator,
  style,
}: Selection): Collector<Uint8Array | string[][]> {
  const selectors = specs.map(compileSpec)
  if (format === 'xlsx') {
    const rows: string[][] = []
    return {
      add: (record) => void rows.push(selectors.map((select) => select(record).join(separator))),
      take: () => rows.splice(0),
    }
  }
  const line = lineFormatter(format, names, style)
  const row: unknown[] = []
  const writeRow = (record: MarcRecord, out: ByteWriter): void => {
    for (let index = 0; index < selectors.length; index++) {
      const values = selectors[index]!(record)
      row[index] = format === 'jsonl' ? values : values.length === 1 ? values[0] : values.join(separator)
    }
    out.writeText(line(row))
  }
  if (format === 'jsonl' || style.forTerminal) return textCollector(writeRow)
  return textCollector(writeRow, createRunWriter(specs, separator, format === 'csv' ? ',' : '\t', writeRow))
}
