// Brings each way of spelling MARC in JSON to the record model's shape. Core checks the values afterwards.
// Every key is either consumed or put in `unread`.
import { type Context, MarcError, type Place, type RecordData } from '@mrrc/core'
import { isObject, reportUnreadKeys, type UnreadKey } from '@mrrc/core/internal'
import { quote } from '@mrrc/core/tools'
import { reportStatus } from './status.js'

export type Members = Record<string, unknown>

/** What is wrong with a record. It is reported last, once it is known that lenient mode could help. */
interface Faults {
  unread: UnreadKey[]
  /** The tags of data fields that have no list of subfields. */
  listless: string[]
}

const RECORD_KEYS = ['leader', 'fields', 'controlfield', 'datafield']

/** Converters from XML give one item without its list. */
function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value]
}

export function fromAnyDialect(value: unknown, context: Context): RecordData {
  const record: Members = Array.isArray(value) ? { ...value[0], fields: value.slice(1) } : (value as Members)
  const { leader, controlfield, datafield } = record
  const isMarcJson = controlfield !== undefined || datafield !== undefined
  const list = isMarcJson
    ? [...listOf(controlfield), ...listOf(datafield), ...listOf(record.fields)]
    : record.fields
  if (!Array.isArray(list)) {
    const found = list === undefined ? `the keys ${quote(Object.keys(record).join(', '))}` : quote(list)
    throw new MarcError('MALFORMED', `expected a list of fields, found ${found}`)
  }
  const faults: Faults = { unread: [], listless: [] }
  for (const key in record) if (!RECORD_KEYS.includes(key)) faults.unread.push({ key, value: record[key] })
  const fields = list.map((field) => readField(field, faults))

  const hasLeader = typeof leader === 'string' && leader.length === 24
  const isUnderstood =
    fields.length === 0
      ? hasLeader && !faults.unread.some(({ key }) => /^\d{3}$|field/i.test(key))
      : fields.some((field) => isRecognisable(field, hasLeader))
  if (!isUnderstood) {
    const found = fields.length === 0 ? 'an empty list' : `none in ${quote(JSON.stringify(list[0]))}`
    // Lenient mode could make only an empty or a junk record of it.
    throw new MarcError('MALFORMED', `expected fields with a tag and a value or subfields, found ${found}`)
  }
  const result = { leader, fields } as RecordData
  if (faults.unread.length > 0) reportUnreadKeys(reportStatus(faults.unread, result, context), context)
  for (const tag of faults.listless)
    context.salvage('MALFORMED', 'a data field has no "subfields"', 'left it empty', { tag })
  return result
}

function isRecognisable(field: unknown, hasLeader: boolean): boolean {
  if (!isObject(field)) return false
  const { tag, value, subfields } = field
  if (
    !(hasLeader && typeof tag === 'string' && tag.length <= 3) &&
    !/^\d/.test(isScalar(tag) ? `${tag}` : '')
  )
    return false
  if (!Array.isArray(subfields)) return isScalar(value)
  if (subfields.length === 0) return hasLeader && field.ind1 !== undefined
  return subfields.some((subfield) => isObject(subfield) && isScalar(subfield.value))
}

function isScalar(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number'
}

function nameOf(value: unknown): string {
  return isScalar(value) ? String(value) : ''
}

/** The subfields of a flat list, which has code and text in turn. */
export function subfieldsOf(list: unknown[], from: number, tag: unknown): unknown[] {
  if ((list.length - from) % 2 !== 0) {
    const reason = `expected a code and its text in turn, found ${quote(list.at(-1))} left over`
    throw new MarcError('MALFORMED', reason, { tag: nameOf(tag) })
  }
  const subfields: unknown[] = []
  for (let at = from; at < list.length; at += 2) subfields.push({ code: list[at], value: list[at + 1] })
  return subfields
}

/** marcjs has a tag and a value, or a tag, both indicators and the subfields. */
function readFlatField(list: unknown[], faults: Faults): unknown {
  const [tag, second] = list
  const isEmptyDataField =
    /^(?!00)\d{3}$/.test(nameOf(tag)) && typeof second === 'string' && second.length === 2
  if (list.length <= 2 && !isEmptyDataField) return { tag, value: second }
  return readContent(tag, { ind: second, subfields: subfieldsOf(list, 2, tag) }, faults)
}

function readField(field: unknown, faults: Faults): unknown {
  if (Array.isArray(field)) return readFlatField(field, faults)
  if (!isObject(field)) return field
  const keys = Object.keys(field)
  if (keys.length > 1 && 'tag' in field) return readContent(field.tag, field, faults)
  // Objects put keys that look like numbers first, so the order of several tags in one would be lost.
  if (keys.length !== 1)
    throw new MarcError(
      'MALFORMED',
      `expected a field with one tag as its key, found the keys ${quote(keys.join(', '))}`,
    )
  const tag = keys[0]!
  const content = field[tag]
  return isObject(content) ? readContent(tag, content, faults) : { tag, value: content }
}

function readContent(tag: unknown, content: Members, faults: Faults): unknown {
  const subfields = content.subfields ?? content.subfield
  const { ind } = content
  const isJoined = typeof ind === 'string'
  const ind1 = isJoined ? ind.slice(0, 1) : (content.ind1 ?? content.indicator1)
  const ind2 = isJoined ? ind.slice(1, 2) : (content.ind2 ?? content.indicator2)
  const value =
    content.value ?? content.data ?? (subfields === undefined ? controlContent(tag, content) : undefined)
  const isControl = subfields === undefined && (value !== undefined || ind1 === undefined)
  const name = nameOf(tag)

  // Of two spellings of one key, the second is consumed only if it says the same.
  for (const key in content) {
    const held = content[key]
    let isConsumed = false
    if (key === 'ind1' || key === 'indicator1') isConsumed = isControl ? isBlank(held) : held === ind1
    else if (key === 'ind2' || key === 'indicator2') isConsumed = isControl ? isBlank(held) : held === ind2
    else if (key === 'subfields' || key === 'subfield') isConsumed = held === subfields
    else if (key === 'tag') isConsumed = held === tag
    else if (key === 'value' || key === 'data' || key === 'content') isConsumed = held === value
    else if (key === 'ind') isConsumed = isControl ? isBlank(held) : isJoined
    if (!isConsumed) faults.unread.push({ key, value: held, place: { tag: name } })
  }
  if (isControl) return { tag, value: value ?? content.value }
  if (isJoined && ind.length > 2)
    faults.unread.push({ key: 'ind3', value: ind.slice(2), place: { tag: name } })
  if (subfields === undefined) faults.listless.push(name)
  const list: unknown[] = []
  for (const subfield of listOf(subfields)) readSubfields(subfield, name, list, faults)
  if (value !== undefined && value !== null)
    throw new MarcError('MALFORMED', 'expected either a value or subfields, found both', { tag: name })
  return { tag, ind1, ind2, subfields: list }
}

/** Under a data field's tag, `content` is its subfields run together, and no value. */
function controlContent(tag: unknown, { content }: Members): unknown {
  return content === undefined || /^(?!00)\d{3}$/.test(nameOf(tag)) ? undefined : content
}

function isBlank(indicator: unknown): boolean {
  return typeof indicator === 'string' && /^ *$/.test(indicator)
}

function readSubfields(subfield: unknown, tag: string, list: unknown[], { unread }: Faults): void {
  if (!isObject(subfield)) {
    list.push(subfield)
    return
  }
  const keys = Object.keys(subfield)
  if ('code' in subfield) {
    const valueKey =
      'value' in subfield ? 'value' : 'data' in subfield || !('content' in subfield) ? 'data' : 'content'
    list.push({ code: subfield.code, value: subfield[valueKey] })
    for (const key of keys) {
      if (key === 'code' || key === valueKey) continue
      unread.push({ key, value: subfield[key], place: { tag, subfield: nameOf(subfield.code) } })
    }
    return
  }
  if (keys.length === 1) {
    list.push({ code: keys[0], value: subfield[keys[0]!] })
    return
  }
  const firstCode = keys.find(isCode)
  if (firstCode === undefined || keys.some((key) => /^\d$/.test(key) && keys.filter(isCode).length > 1)) {
    throw new MarcError(
      'MALFORMED',
      `expected a subfield with one code as its key, found the keys ${quote(keys.join(', '))}`,
      { tag },
    )
  }
  const place: Place = { tag, subfield: firstCode }
  for (const key of keys) {
    if (isCode(key)) list.push({ code: key, value: subfield[key] })
    else unread.push({ key, value: subfield[key], place })
  }
}

function isCode(key: string): boolean {
  return key.length === 1
}
