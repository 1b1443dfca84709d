// Brings each way of spelling MARC in JSON to the record model's shape. Core checks the values afterwards.
import { type Context, MarcError, type RecordData } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'

type Members = Record<string, unknown>

function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Converters from XML give one item without its list. */
function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value]
}

export function fromAnyDialect(value: unknown, context: Context): RecordData {
  const record: Members = Array.isArray(value)
    ? { leader: value[0]?.leader, fields: value.slice(1) }
    : (value as Members)
  const { leader, controlfield, datafield } = record
  const isMarcJson = controlfield !== undefined || datafield !== undefined
  const fields = isMarcJson
    ? [...listOf(controlfield), ...listOf(datafield), ...listOf(record.fields)]
    : record.fields
  return {
    leader,
    fields: Array.isArray(fields) ? fields.map((field) => readField(field, context)) : fields,
  } as RecordData
}

function readField(field: unknown, context: Context): unknown {
  if (!isObject(field)) return field
  const keys = Object.keys(field)
  if (keys.length > 1 && 'tag' in field) return readContent(field.tag, field, context)
  // Objects put keys that look like numbers first, so the order of several tags in one would be lost.
  if (keys.length !== 1)
    throw new MarcError(
      'MALFORMED',
      `expected a field with one tag as its key, found the keys ${quote(keys.join(', '))}`,
    )
  const tag = keys[0]!
  const content = field[tag]
  return isObject(content) ? readContent(tag, content, context) : { tag, value: content }
}

function readContent(tag: unknown, content: Members, context: Context): unknown {
  const subfields = content.subfields ?? content.subfield
  const { ind } = content
  const [ind1, ind2] =
    typeof ind === 'string'
      ? [ind.slice(0, 1), ind.slice(1)]
      : [content.ind1 ?? content.indicator1, content.ind2 ?? content.indicator2]
  const value = content.value ?? content.data
  if (subfields === undefined && (value !== undefined || ind1 === undefined))
    return { tag, value: value ?? content.value }
  if (subfields === undefined) {
    context.salvage('MALFORMED', 'a data field has no "subfields"', 'left it empty', { tag: String(tag) })
  }
  const list = listOf(subfields).flatMap((subfield) => readSubfields(subfield, String(tag)))
  return value === undefined
    ? { tag, ind1, ind2, subfields: list }
    : { tag, ind1, ind2, subfields: list, value }
}

function readSubfields(subfield: unknown, tag: string): unknown {
  if (!isObject(subfield)) return [subfield]
  if ('code' in subfield)
    return { code: subfield.code, value: 'value' in subfield ? subfield.value : subfield.data }
  const codes = Object.keys(subfield)
  if (codes.length === 1) return { code: codes[0], value: subfield[codes[0]!] }
  if (codes.length === 0 || codes.some((code) => /^\d+$/.test(code))) {
    throw new MarcError(
      'MALFORMED',
      `expected a subfield with one code as its key, found the keys ${quote(codes.join(', '))}`,
      { tag },
    )
  }
  return codes.map((code) => ({ code, value: subfield[code] }))
}
