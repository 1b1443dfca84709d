import { type EncodeContext, isDataField, type MarcRecord, type RowEncoder } from '@mrrc/core'
import { isDataTag } from '@mrrc/core/internal'
import { type ByteWriter, viewRecord } from '@mrrc/core/tools'
import { COLUMNS, CONTROL_MARK, tallyOf } from '@mrrc/csv/tools'
import { splitValue } from './long-values.js'
import { WorkbookWriter } from './workbook-writer.js'

const WIDTHS = [9, 7, 6, 6, 6, 7, 100]

export function createEncoder(context: EncodeContext): RowEncoder {
  const workbook = new WorkbookWriter(COLUMNS, WIDTHS)
  const drain = (out: ByteWriter): void => {
    for (const chunk of workbook.take()) out.writeBytes(chunk)
  }
  return {
    write(record, out) {
      workbook.add(rowsOf(record, String(context.index + 1)))
      drain(out)
    },
    end(out) {
      workbook.end()
      drain(out)
    },
  }
}

function rowsOf(record: MarcRecord, number: string): string[][] {
  const rows = [[number, '0', 'LDR', '', '', tallyOf(viewRecord(record)), record.leader]]
  for (const [index, field] of record.fields.entries()) {
    const add = (ind1: string, ind2: string, code: string, value: string): void => {
      rows.push([number, String(index + 1), field.tag, ind1, ind2, code, ...splitValue(value)])
    }
    if (!isDataField(field)) add('', '', isDataTag(field.tag) ? CONTROL_MARK : '', field.value)
    else if (field.subfields.length === 0) add(field.ind1, field.ind2, '', '')
    else for (const { code, value } of field.subfields) add(field.ind1, field.ind2, code, value)
  }
  return rows
}
