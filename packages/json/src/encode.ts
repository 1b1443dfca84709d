import { type EncodeContext, type Field, isDataField, type RecordData, type RowEncoder } from '@mrrc/core'
import { createTemplateWriter, Escaper, type RecordTemplate } from '@mrrc/core/tools'

/** A way to spell a record, twice: as markup for the fast path, and as an object for every other record. */
export interface Dialect {
  template: Omit<RecordTemplate, 'text' | 'names' | 'separator'>
  field(field: Field): object
}

const RECORD = '{"leader":"{leader}","fields":[{content}]}'

export const MARC_IN_JSON: Dialect = {
  template: {
    record: RECORD,
    controlField: '{"{tag}":"{content}"}',
    dataField: '{"{tag}":{"ind1":"{ind1}","ind2":"{ind2}","subfields":[{content}]}}',
    subfield: '{"{code}":"{content}"}',
  },
  field(field) {
    if (!isDataField(field)) return { [field.tag]: field.value }
    const subfields = field.subfields.map(({ code, value }) => ({ [code]: value }))
    return { [field.tag]: { ind1: field.ind1, ind2: field.ind2, subfields } }
  },
}

export const FIELD_BASED: Dialect = {
  template: {
    record: RECORD,
    controlField: '{"tag":"{tag}","value":"{content}"}',
    dataField: '{"tag":"{tag}","ind1":"{ind1}","ind2":"{ind2}","subfields":[{content}]}',
    subfield: '{"code":"{code}","value":"{content}"}',
  },
  field(field) {
    if (!isDataField(field)) return { tag: field.tag, value: field.value }
    const subfields = field.subfields.map(({ code, value }) => ({ code, value }))
    return { tag: field.tag, ind1: field.ind1, ind2: field.ind2, subfields }
  },
}

/** A record as a MARC-in-JSON object, to go inside JSON of your own. */
export function toMarcInJson(record: RecordData): object {
  return toObject(record, MARC_IN_JSON)
}

function toObject({ leader, fields }: RecordData, dialect: Dialect): object {
  return { leader, fields: fields.map(dialect.field) }
}

export function createObjectEncoder(dialect: Dialect): RowEncoder {
  const reserved = ['"', '\\', ...Array.from({ length: 0x20 }, (_, code) => String.fromCharCode(code))]
  const escaper = new Escaper(
    Object.fromEntries(reserved.map((character) => [character, JSON.stringify(character).slice(1, -1)])),
  )
  const writeFromBytes = createTemplateWriter({
    ...dialect.template,
    separator: ',',
    text: escaper,
    names: escaper,
  })
  return {
    write(record, out) {
      if (!writeFromBytes(record, out)) out.writeText(JSON.stringify(toObject(record, dialect)))
    },
  }
}

export function createLinesEncoder(dialect: Dialect): RowEncoder {
  const { write } = createObjectEncoder(dialect)
  return {
    write(record, out) {
      write(record, out)
      out.writeByte(0x0a)
    },
  }
}

export function createArrayEncoder(dialect: Dialect, context: EncodeContext): RowEncoder {
  const { write } = createObjectEncoder(dialect)
  return {
    start: (out) => out.writeText('['),
    write(record, out) {
      out.writeText(context.index === 0 ? '\n' : ',\n')
      write(record, out)
    },
    end: (out) => out.writeText('\n]\n'),
  }
}
