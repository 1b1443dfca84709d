import { type Collector, type Iso2709WriteOptions, iso2709, MarcError, type MarcRecord } from '@mrrc/core'
import { diffRecords } from '@mrrc/core/internal'
import { ByteWriter, showControls } from '@mrrc/core/tools'
import { diffLines } from '../diff-lines.js'
import { loadEditing, type Source } from '../edit/editing.js'
import { painter } from '../paint.js'

export interface Preview {
  sources: Source[]
  inColor: boolean
  namesFile: boolean
  /** Set when the output would be ISO 2709, whose limits an edit can pass. */
  marcOptions: Iso2709WriteOptions | undefined
}

export default async function previewing({
  sources,
  inColor,
  namesFile,
  marcOptions,
}: Preview): Promise<Collector<Uint8Array>> {
  const { edit } = await loadEditing(sources)
  const paint = painter(inColor)
  const out = new ByteWriter()
  return {
    add(record, context) {
      const records = edit(record, context)
      if (records.length === 1 && records[0] === record) return
      if (marcOptions) expectWritable(records, marcOptions)
      const id = record.value('001')?.trim()
      const name = `${namesFile ? `${context.file ?? 'standard input'}: ` : ''}record ${context.recordNumber}${id === undefined ? '' : ` (001 ${id})`}`
      const show = (remark: string, lines: string[] = []): void =>
        out.writeText(`${[paint('bold', showControls(name + remark)), ...lines].join('\n')}\n`)
      if (records.length === 0) show(' is dropped')
      for (const [index, after] of records.entries()) {
        const lines = diffLines(diffRecords(record, after), inColor)
        if (records.length > 1) show(`, result ${index + 1} of ${records.length}`, lines)
        else if (lines.length > 0) show('', lines)
      }
    },
    take: () => out.take(),
  }
}

function expectWritable(records: MarcRecord[], options: Iso2709WriteOptions): void {
  try {
    iso2709.encode(records, options)
  } catch (error) {
    // Its record number counts from this call.
    throw error instanceof MarcError ? new MarcError(error.code, error.reason, { tag: error.tag }) : error
  }
}
