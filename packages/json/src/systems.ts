// The objects in which library systems and toolkits keep a record. To read another, add an entry to SYSTEMS.
import { MarcError, type RecordData } from '@mrrc/core'
import { isObject, reportUnreadKeys, type UnreadKey } from '@mrrc/core/internal'
import { quote } from '@mrrc/core/tools'
import { fromAnyDialect, type Members, subfieldsOf } from './dialects.js'
import { type Reading, readEmbedded } from './embedded.js'
import { reportStatus } from './status.js'

interface System {
  /** The keys that hold the record. An object with one of them is this system's. */
  keys: string[]
  /** The system's bookkeeping, and what it copies out of the record. */
  quiet?: RegExp
  /** Adds to `unread` what it leaves of those keys' values. */
  read(object: Members, reading: Reading, unread: UnreadKey[]): RecordData
}

const SYSTEMS: readonly System[] = [
  {
    // FOLIO's source record.
    keys: ['parsedRecord', 'rawRecord'],
    quiet: /^(?:generation|state|order|additionalInfo|externalIdsHolder|leaderRecordStatus)$/,
    read: readFolio,
  },
  {
    // Sierra.
    keys: ['varFields'],
    quiet:
      /^(?:available|lang|title|author|norm(?:Title|Author)|bibLevel|publishYear|country|orders|locations|fixedFields|is[bs]n|upc|callNumber|copies|holdCount|items|volumes|campus)$/,
    read: readSierra,
  },
  {
    // Alma.
    keys: ['anies'],
    quiet:
      /^(?:link|title|author|is[bs]n|record_format|complete_edition|network_number|(?:place|date)_of_publication|publisher(?:_const)?|holdings|requests|(?:created|last_modified)_by|suppress_from_\w+|sync_with_\w+|originating_system|(?:cataloging|brief)_level|rank)$/,
    read({ anies }, reading) {
      const list = [anies].flat()
      if (list.length === 1) return readEmbedded(list[0], 'anies', reading)
      throw new MarcError('MALFORMED', `expected one record in "anies", found ${list.length} items`)
    },
  },
  {
    // Catmandu's rows, or an item of FOLIO's import chunk.
    keys: ['record'],
    quiet: /^order$/,
    read: ({ record }, reading, unread) =>
      Array.isArray(record) ? readCatmandu(record, reading, unread) : readEmbedded(record, 'record', reading),
  },
]

export function fromAnySystem(value: unknown, reading: Reading): RecordData {
  const { context } = reading
  const isPlain = !isObject(value) || Array.isArray(value.fields) || value.datafield || value.controlfield
  const system = isPlain ? undefined : SYSTEMS.find(({ keys }) => keys.some((key) => key in value))
  if (!system) return fromAnyDialect(value, context)
  const object = value as Members
  const unread = keysBeyond(object, system.keys)
  const record = system.read(object, reading, unread)
  const rest = reportStatus(unread, record, context)
  reportUnreadKeys(
    rest.filter(({ key, place }) => place || !system.quiet?.test(key)),
    context,
  )
  return record
}

function keysBeyond(object: Members, consumed: string[], place?: UnreadKey['place']): UnreadKey[] {
  return Object.entries(object)
    .filter(([key]) => !consumed.includes(key))
    .map(([key, value]) => ({ key, value, place }))
}

function readFolio(object: Members, reading: Reading, unread: UnreadKey[]): RecordData {
  if (object.recordType === 'EDIFACT')
    throw new MarcError('UNSUPPORTED', 'the source record is EDIFACT, which is not MARC')
  if (isObject(object.additionalInfo) && object.additionalInfo.suppressDiscovery === true)
    unread.push({ key: 'suppressDiscovery', value: true })
  let found: [content: unknown, key: string] | undefined
  // The raw record is the one first imported; edits go to the parsed one.
  for (const key of ['parsedRecord', 'rawRecord']) {
    const holder = object[key]
    if (!isObject(holder)) unread.push({ key, value: holder })
    else {
      for (const other of keysBeyond(holder, ['content', 'formattedContent'])) unread.push(other)
      if (holder.content) found ??= [holder.content, key]
    }
  }
  if (found) return readEmbedded(...found, reading)
  throw new MarcError('MALFORMED', 'expected "content" in "parsedRecord" or "rawRecord"')
}

function readSierra({ varFields }: Members, { context }: Reading, unread: UnreadKey[]): RecordData {
  if (!Array.isArray(varFields))
    throw new MarcError('MALFORMED', `expected a list in "varFields", found ${quote(varFields)}`)
  let leader: unknown
  const fields: unknown[] = []
  const others: unknown[] = []
  for (const entry of varFields) {
    if (isObject(entry) && entry.marcTag) {
      const { marcTag: tag, fieldTag: _, ...rest } = entry
      const place = { tag: String(tag) }
      if ('tag' in rest) unread.push({ key: 'tag', value: rest.tag, place })
      if (Array.isArray(rest.subfields)) rest.subfields = rest.subfields.map(withCode)
      fields.push({ ...rest, tag })
    } else if (isObject(entry) && entry.fieldTag === '_' && leader === undefined) {
      leader = entry.content
      for (const other of keysBeyond(entry, ['fieldTag', 'content'], { tag: 'LDR' }))
        if (other.value !== ' ') unread.push(other)
    } else others.push(entry)
  }
  if (fields.length === 0) throw new MarcError('MALFORMED', 'no entry of "varFields" has a "marcTag"')
  if (others.length > 0) {
    const which = others.length === 1 ? 'an entry' : `${others.length} entries`
    const reason = `left out ${which} of "varFields" with no "marcTag": ${quote(JSON.stringify(others))}`
    context.warn('MALFORMED', reason)
  }
  return fromAnyDialect({ leader, fields }, context)
}

/** Sierra calls a subfield's code its tag. */
function withCode(subfield: unknown): unknown {
  if (!isObject(subfield) || 'code' in subfield || !('tag' in subfield)) return subfield
  const { tag, ...rest } = subfield
  return { code: tag, ...rest }
}

function readCatmandu(rows: unknown[], { context }: Reading, unread: UnreadKey[]): RecordData {
  let leader: unknown
  const fields: unknown[] = []
  for (const row of rows) {
    if (!Array.isArray(row) || row.length < 3)
      throw new MarcError('MALFORMED', `expected a list of a tag, indicators and text, found ${quote(row)}`)
    const [tag, first, second, ...pairs] = row
    const indicators = { ind1: first ?? ' ', ind2: second ?? ' ' }
    const isControl = pairs.length === 2 && pairs[0] === '_'
    if (isControl && tag === 'LDR' && leader === undefined) {
      leader = pairs[1]
      for (const other of keysBeyond(indicators, [], { tag })) if (other.value !== ' ') unread.push(other)
    } else if (isControl) fields.push({ tag, ...indicators, value: pairs[1] })
    else {
      // Older versions start each data field with an empty "_".
      const from = pairs[0] === '_' && !pairs[1] ? 2 : 0
      fields.push({ tag, ...indicators, subfields: subfieldsOf(pairs, from, tag) })
    }
  }
  return fromAnyDialect({ leader, fields }, context)
}
