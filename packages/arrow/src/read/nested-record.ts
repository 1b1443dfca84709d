import { type DecodeContext, MarcError, type MarcRecord, type RecordData } from '@mrrc/core'
import { RecordAssembler } from '@mrrc/core/tools'
import type { Data } from 'apache-arrow'
import { addText, byteOf, createCellReader, hasLength } from './cells.js'
import { type ListColumn, listColumn, markNulls, NULL, type TextColumn, textColumn } from './columns.js'

/** One batch of the nested layout. Each text column is indexed at its own level: record, field or subfield. */
export interface NestedColumns
  extends Record<'leader' | 'tag' | 'controlValue' | 'ind1' | 'ind2' | 'code' | 'value', TextColumn> {
  fields: ListColumn
  subfields: ListColumn
}

export function readNestedColumns(column: (name: string) => Data, length: number): NestedColumns {
  const fields = listColumn(column('fields'), length, 'fields')
  const subfields = listColumn(member(fields, 'subfields'), fields.items.length, 'subfields')
  const text = (list: ListColumn, name: string): TextColumn => {
    const cells = textColumn(member(list, name), list.items.length, name)
    // The members of a null struct may hold anything.
    markNulls(list.items, cells.starts, name)
    return cells
  }
  return {
    leader: textColumn(column('leader'), length, 'leader'),
    fields,
    tag: text(fields, 'tag'),
    controlValue: text(fields, 'value'),
    ind1: text(fields, 'ind1'),
    ind2: text(fields, 'ind2'),
    subfields,
    code: text(subfields, 'code'),
    value: text(subfields, 'value'),
  }
}

function member({ items }: ListColumn, name: string): Data {
  const data = items.children[items.type.children.findIndex((field: { name: string }) => field.name === name)]
  if (!data)
    throw new MarcError('WRONG_FORMAT', `not MARC in the nested layout: a struct has no member "${name}"`)
  return data
}

const assembler = /* @__PURE__ */ new RecordAssembler()

export function rebuildNested(columns: NestedColumns, row: number, context: DecodeContext): RecordData {
  return assemble(columns, row) ?? build(columns, row, context)
}

function assemble(
  { leader, fields, tag, controlValue, ind1, ind2, subfields, code, value }: NestedColumns,
  row: number,
): MarcRecord | undefined {
  if (!hasLength(leader, row, 24) || fields.starts[row] === NULL) return undefined
  assembler.begin()
  assembler.leader(leader.words, leader.starts[row]!)
  for (let field = fields.starts[row]!; field < fields.ends[row]!; field++) {
    const isControl = subfields.starts[field] === NULL
    if (!hasLength(tag, field, 3) || isControl === (controlValue.starts[field] === NULL)) return undefined
    if (isControl) {
      assembler.controlField(tag.words, tag.starts[field]!)
      addText(assembler, controlValue, field)
      continue
    }
    assembler.dataField(tag.words, tag.starts[field]!, byteOf(ind1, field), byteOf(ind2, field))
    for (let subfield = subfields.starts[field]!; subfield < subfields.ends[field]!; subfield++) {
      assembler.subfield(byteOf(code, subfield))
      if (!addText(assembler, value, subfield)) return undefined
    }
  }
  return assembler.finish()
}

function mapItems<Item>(
  { starts, ends }: ListColumn,
  row: number,
  make: (index: number) => Item,
): Item[] | null {
  return starts[row] === NULL
    ? null
    : Array.from({ length: ends[row]! - starts[row]! }, (_, index) => make(starts[row]! + index))
}

/** The plain way. Nulls are passed on for core to name. */
function build(columns: NestedColumns, row: number, context: DecodeContext): RecordData {
  const read = createCellReader(context)
  const fields = mapItems(columns.fields, row, (field) => {
    const tag = read(columns.tag, field)
    const place = { tag: tag ?? undefined }
    const value = read(columns.controlValue, field, place)
    if (tag === '001') context.controlNumber ??= value ?? undefined
    const subfields = mapItems(columns.subfields, field, (subfield) => {
      const code = read(columns.code, subfield, place)
      return { code, value: read(columns.value, subfield, { ...place, subfield: code ?? undefined }) }
    })
    // Some tools turn a null list into an empty one.
    if (!subfields || (value !== null && subfields.length === 0)) return { tag, value }
    return {
      tag,
      ind1: read(columns.ind1, field, place),
      ind2: read(columns.ind2, field, place),
      subfields,
      ...(value !== null && { value }),
    }
  })
  return { leader: read(columns.leader, row), fields } as RecordData
}
