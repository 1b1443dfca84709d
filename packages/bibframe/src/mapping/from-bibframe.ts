import { type Context, type CrosswalkOptions, type Field, isDataField, type RecordData } from '@mrrc/core'
import type { Node } from '../graph.js'
import { isDescribed } from '../graph.js'
import { BF, blank, localName, nodesOf, terms } from './nodes.js'
import { readFields } from './read-fields.js'
import { linkScripts } from './scripts/link.js'
import { unreadParts } from './unread.js'

const bf = terms(BF, 'adminMetadata instanceOf')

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

/** Each duration is a property of its own, and a record may have only one 306. */
function withOnePlayingTime(fields: Field[]): Field[] {
  const [kept, ...others] = fields.filter(isDataField).filter(({ tag }) => tag === '306')
  for (const { subfields } of others) kept!.subfields.push(...subfields)
  return fields.filter((field) => field.tag !== '306' || field === kept)
}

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
  const roots = { work: work ?? blank(), instance: instance ?? blank(), admin }
  const { draft, view, origins, taken, omitted } = readFields(roots, secondaries, false)
  draft.fields.push({ tag: '008', value: draft.fixed.join('') })
  let fields = withOnePlayingTime(draft.fields).sort((a, b) => rankOf(a) - rankOf(b))
  if (view.paired + view.unpaired > 0) {
    fields = linkScripts(fields, origins, readFields(roots, secondaries, true).origins)
    fields.sort((a, b) => rankOf(a) - rankOf(b))
  }

  // A record has room for one Work.
  if (nodesOf(instance, bf.instanceOf).filter(isDescribed).length > 1) omitted.add(localName(bf.instanceOf))
  if (omitted.size > 0) options.onOmitted?.([...omitted])
  if (options.onOmittedParts) {
    const parts = unreadParts([...taken, [bf.adminMetadata, admin]], view.asked, fields)
    if (parts.length > 0) options.onOmittedParts(parts)
  }
  return { leader: draft.leader.join(''), fields: fields.map((field) => withoutControls(field, context)) }
}
