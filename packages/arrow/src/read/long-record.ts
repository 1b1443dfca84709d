import { type DecodeContext, MarcError, type MarcRecord, type RecordData } from '@mrrc/core'
import { RecordAssembler } from '@mrrc/core/tools'
import { addText, byteOf, createCellReader, hasLength, sameCell } from './cells.js'
import { NULL, type TextColumn } from './columns.js'

/** One batch of the long layout. */
export interface LongColumns
  extends Record<'leader' | 'tag' | 'ind1' | 'ind2' | 'code' | 'value', TextColumn> {
  id: Float64Array
  field: Float64Array
  subfield: Float64Array
}

/** Rows of one record that lie together. A record has several where it spans batches or was sorted. */
export interface Rows {
  columns: LongColumns
  start: number
  end: number
}

/** Calls `visit` for each row until it returns false. `isNewField` is false for a field's later subfields. */
function eachRow(
  runs: Rows[],
  visit: (columns: LongColumns, row: number, isNewField: boolean) => boolean,
): boolean {
  const { columns: first, start: firstRow } = runs[0]!
  let previous = first
  let previousRow = -1
  for (const { columns, start, end } of runs) {
    for (let row = start; row < end; previous = columns, previousRow = row++) {
      const isNewField = previousRow < 0 || columns.field[row] !== previous.field[previousRow]
      if (!sameCell(first.leader, firstRow, columns.leader, row)) throw conflict('different leaders')
      if (!isNewField) checkSameField(previous, previousRow, columns, row)
      if (!visit(columns, row, isNewField)) return false
    }
  }
  return true
}

function checkSameField(previous: LongColumns, previousRow: number, columns: LongColumns, row: number): void {
  if (previous.subfield[previousRow] === NULL || previous.subfield[previousRow] === columns.subfield[row])
    throw conflict('the same position twice')
  const isSame =
    sameCell(previous.tag, previousRow, columns.tag, row) &&
    sameCell(previous.ind1, previousRow, columns.ind1, row) &&
    sameCell(previous.ind2, previousRow, columns.ind2, row)
  if (!isSame) throw conflict('different tags or indicators for one field')
}

function conflict(what: string): MarcError {
  return new MarcError(
    'MALFORMED',
    `the rows of one record_id have ${what}; if tables were joined, give each record its own record_id`,
  )
}

const assembler = /* @__PURE__ */ new RecordAssembler()

export function rebuildLong(runs: Rows[], context: DecodeContext): RecordData {
  return assemble(runs) ?? build(runs, context)
}

function assemble(runs: Rows[]): MarcRecord | undefined {
  const {
    columns: { leader },
    start,
  } = runs[0]!
  if (!hasLength(leader, start, 24)) return undefined
  assembler.begin()
  assembler.leader(leader.words, leader.starts[start]!)
  const isUsual = eachRow(runs, ({ tag, ind1, ind2, code, value }, row, isNewField) => {
    const isControl = code.starts[row] === NULL && ind1.starts[row] === NULL && ind2.starts[row] === NULL
    if (!hasLength(tag, row, 3) || (isControl && !isNewField)) return false
    if (isControl) assembler.controlField(tag.words, tag.starts[row]!)
    else {
      if (isNewField) assembler.dataField(tag.words, tag.starts[row]!, byteOf(ind1, row), byteOf(ind2, row))
      assembler.subfield(byteOf(code, row))
    }
    return addText(assembler, value, row)
  })
  return isUsual ? assembler.finish() : undefined
}

/** The plain way. Nulls are passed on for core to name. */
function build(runs: Rows[], context: DecodeContext): RecordData {
  const read = createCellReader(context)
  const fields: object[] = []
  let subfields: object[] | undefined
  eachRow(runs, (columns, row, isNewField) => {
    const tag = read(columns.tag, row)
    const place = { tag: tag ?? undefined }
    const [ind1, ind2, code] = [columns.ind1, columns.ind2, columns.code].map((column) =>
      read(column, row, place),
    )
    const value = read(columns.value, row, { ...place, subfield: code ?? undefined })
    if (tag === '001') context.controlNumber ??= value ?? undefined
    if (isNewField) {
      subfields = ind1 === null && ind2 === null && code === null ? undefined : []
      if (subfields) fields.push({ tag, ind1, ind2, subfields })
      else if (tag !== null || value !== null) fields.push({ tag, value })
    } else if (!subfields) throw conflict('two values for one control field')
    if (code !== null || value !== null) subfields?.push({ code, value })
    return true
  })
  return { leader: read(runs[0]!.columns.leader, runs[0]!.start), fields } as RecordData
}
