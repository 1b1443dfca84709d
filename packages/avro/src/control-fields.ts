// CBOR gives a control field the code "a". In Avro that is a data field, which a record may really have.
import type { Context, DataField, RecordData } from '@mrrc/core'

export const CODE_A = 0x61

/** Whether the tag is 001 to 008. Some systems make 009 a data field. */
export function isStandardControlTag(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0x30 && bytes[at + 1] === 0x30 && bytes[at + 2]! > 0x30 && bytes[at + 2]! < 0x39
}

/** The record with its control fields, if it has them only in CBOR's form. It is a guess, so it is reported. */
export function takeCborControlFields(record: RecordData, context: Context): RecordData {
  const fields: unknown = record?.fields
  if (!Array.isArray(fields) || fields.some((field) => field?.value !== undefined)) return record
  const tags = record.fields.filter(isInCborForm).map(({ tag }) => tag)
  const tag = tags.find((each) => /^00[1-8]$/.test(each))
  if (tag === undefined) return record
  const reason = 'the control fields have the code "a", as in CBOR, where Avro has an empty code'
  context.repair('MALFORMED', reason, 'read them as control fields', { tag })
  return {
    leader: record.leader,
    fields: fields.map((field) =>
      isInCborForm(field) ? { tag: field.tag, value: field.subfields[0].value } : field,
    ),
  }
}

function isInCborForm(field: unknown): boolean {
  const { tag, ind1, ind2, subfields } = (field ?? {}) as Partial<DataField>
  const isLoneA = subfields?.length === 1 && subfields[0]?.code === 'a'
  return isLoneA && ind1 === ' ' && ind2 === ' ' && String(tag).startsWith('00')
}
