import { type Context, type CrosswalkOptions, type Field, isDataField, type RecordData } from '@mrrc/core'
import type { Node } from '../graph.js'
import { isDescribed } from '../graph.js'
import { fromSecondaryInstance } from './areas/items.js'
import { keyedFields } from './marc-key.js'
import { BF, blank, localName, nodesOf, terms } from './nodes.js'
import type { Draft, Reader } from './rule.js'
import { RULES } from './rules.js'

const bf = terms(BF, 'adminMetadata hasInstance instanceOf')
const STRUCTURE = new Set<string>(Object.values(bf))
const READERS = new Map<string, Reader[]>()
for (const { read = {} } of RULES)
  for (const [predicate, reader] of Object.entries(read))
    READERS.set(predicate, [...(READERS.get(predicate) ?? []), reader])

/** RDF text may hold line breaks and other controls, and MARC text may not. */
function withoutControls(field: Field, context: Pick<Context, 'warn'>): Field {
  const clean = (text: string, subfield?: string): string => {
    const spaced = text.replace(/[\x00-\x1f]+/g, ' ')
    if (spaced !== text) {
      const reason = 'MARC 21 cannot hold a line break or another control character; wrote a space'
      context.warn('INVALID_VALUE', reason, { tag: field.tag, subfield })
    }
    return spaced
  }
  if (!isDataField(field)) return { ...field, value: clean(field.value) }
  return {
    ...field,
    subfields: field.subfields.map(({ code, value }) => ({ code, value: clean(value, code) })),
  }
}

/** Subjects and added names keep their order, which says which matters most. */
const rankOf = ({ tag }: Field): number => (tag[0] === '6' ? 600 : /7[01]./.test(tag) ? 700 : Number(tag))

/** What one record is made from: an Instance and its Work, of which either may be missing. */
export interface Resources {
  instance?: Node
  work?: Node
  /** The Work's Instances that get no record of their own. */
  secondaries?: Node[]
}

export function fromBibframe(
  { instance, work, secondaries = [] }: Resources,
  context: Pick<Context, 'warn'>,
  options: CrosswalkOptions,
): RecordData {
  const admin = blank()
  admin.properties = [work, instance]
    .flatMap((node) => nodesOf(node, bf.adminMetadata))
    .flatMap((node) => node.properties)
  const draft: Draft = {
    work: work ?? blank(),
    instance: instance ?? blank(),
    admin,
    sharedHeadings: keyedFields(admin, /6../),
    leader: [...'00000nam a2200000uu 4500'],
    fixed: [...`000000nuuuuuuuuxx ${'|'.repeat(20)} d`],
    fields: [],
  }
  const omitted = new Set<string>()
  for (const { begin } of RULES) begin?.(draft)
  for (const [predicate, value] of [...draft.instance.properties, ...draft.work.properties]) {
    let result: ReturnType<Reader> = STRUCTURE.has(predicate)
    for (const reader of READERS.get(predicate) ?? []) result ||= reader(value, draft)
    if (!result) omitted.add(localName(predicate))
    else if (result !== true) draft.fields.push(result)
  }
  for (const secondary of secondaries) {
    const field = fromSecondaryInstance(secondary, draft)
    if (field) draft.fields.push(field)
    else omitted.add(localName(bf.hasInstance))
  }
  // A record has room for one Work.
  if (nodesOf(instance, bf.instanceOf).filter(isDescribed).length > 1) omitted.add(localName(bf.instanceOf))
  if (omitted.size > 0) options.onOmitted?.([...omitted])

  draft.fields.push({ tag: '008', value: draft.fixed.join('') })
  return {
    leader: draft.leader.join(''),
    fields: draft.fields
      .map((field) => withoutControls(field, context))
      .sort((a, b) => rankOf(a) - rankOf(b)),
  }
}
