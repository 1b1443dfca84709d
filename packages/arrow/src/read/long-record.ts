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

/** Calls `visit` for each row. `isNewField` is false for a field's later subfields. */
function eachRow(
  runs: Rows[],
  visit: (columns: LongColumns, row: number, isNewField: boolean) => void,
): void {
  const { columns: first, start: firstRow } = runs[0]!
  let previous = first
  let previousRow = -1
  for (const { columns, start, end } of runs) {
    for (let row = start; row < end; previous = columns, previousRow = row++) {
      const isNewField = previousRow < 0 || columns.field[row] !== previous.field[previousRow]
      if (!sameCell(first.leader, firstRow, columns.leader, row)) throw conflict('different leaders')
      if (!isNewField) checkSameField(previous, previousRow, columns, row)
      visit(columns, row, isNewField)
    }
  }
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
    `the rows of one record_id have ${what}; if tables were joined, give each record its own record_id, or read the files with --tables separate`,
  )
}

const assembler = /* @__PURE__ */ new RecordAssembler()

export function rebuildLong(runs: Rows[], context: DecodeContext): RecordData {
  return assemble(runs) ?? build(runs, context)
}

/** Undefined for anything unusual, conflicts included, which `build` then names. */
function assemble(runs: Rows[]): MarcRecord | undefined {
  const { columns: first, start: firstRow } = runs[0]!
  if (!hasLength(first.leader, firstRow, 24)) return undefined
  assembler.begin()
  assembler.leader(first.leader.words, first.leader.starts[firstRow]!)
  let lastField = -2
  let lastSubfield = NULL
  let lastTag = 0
  let lastIndicators = 0
  for (const { columns, start, end } of runs) {
    const { leader, tag, ind1, ind2, code, value, field, subfield } = columns
    for (let row = start; row < end; row++) {
      if (!hasLength(tag, row, 3) || !sameCell(first.leader, firstRow, leader, row)) return undefined
      const tagAt = tag.starts[row]!
      const thisTag = (tag.bytes[tagAt]! << 16) | (tag.bytes[tagAt + 1]! << 8) | tag.bytes[tagAt + 2]!
      const indicator1 = byteOf(ind1, row)
      const indicator2 = byteOf(ind2, row)
      const indicators = (indicator1 << 8) | indicator2
      const isControl = code.starts[row] === NULL && ind1.starts[row] === NULL && ind2.starts[row] === NULL
      if (field[row] === lastField) {
        const isRepeat = isControl || lastSubfield === NULL || lastSubfield === subfield[row]
        if (isRepeat || thisTag !== lastTag || indicators !== lastIndicators) return undefined
      } else if (isControl) assembler.controlField(tag.words, tagAt)
      else assembler.dataField(tag.words, tagAt, indicator1, indicator2)
      if (!isControl) assembler.subfield(byteOf(code, row))
      if (!addText(assembler, value, row)) return undefined
      lastField = field[row]!
      lastSubfield = subfield[row]!
      lastTag = thisTag
      lastIndicators = indicators
    }
  }
  return assembler.finish()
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
  })
  return { leader: read(runs[0]!.columns.leader, runs[0]!.start), fields } as RecordData
}
