// Runs the readers over a Work and its Instance, in one script.
import type { Literal, Node } from '../graph.js'
import { fromSecondaryInstance } from './areas/items.js'
import { keyedFields } from './marc-key.js'
import { BF, localName, type Value, viewing } from './nodes.js'
import type { Draft, Reader } from './rule.js'
import { RULES } from './rules.js'
import type { Origins } from './scripts/link.js'
import { alternatesIn, ScriptView } from './scripts/view.js'
import { STRUCTURE } from './unread.js'

const READERS = new Map<string, Reader[]>()
for (const { read = {} } of RULES)
  for (const [predicate, reader] of Object.entries(read))
    READERS.set(predicate, [...(READERS.get(predicate) ?? []), reader])

export interface Reading {
  draft: Draft
  view: ScriptView
  origins: Origins
  /** The properties that a reader took. */
  taken: Node['properties']
  /** The names of those that none took. */
  omitted: Set<string>
}

/** For each text that the node has in two scripts, the original. */
function twinsIn({ properties }: Node): Map<Value, Literal> {
  const twins = new Map<Value, Literal>()
  const predicates = properties.filter(([, value]) => 'language' in value).map(([name]) => name)
  for (const predicate of new Set(predicates)) {
    const values = properties.filter(([name]) => name === predicate).map(([, value]) => value)
    const alternates = new Set<Value>(alternatesIn(values))
    const regular = values.filter((value) => !alternates.has(value))
    // Where only some have a twin, each comes just after its own.
    const isEven = regular.length === alternates.size
    let count = 0
    values.forEach((value, index) => {
      if (!alternates.has(value)) return
      const partner = isEven ? regular[count++] : values[index - 1]
      if (partner && !alternates.has(partner)) twins.set(partner, value as Literal)
    })
  }
  return twins
}

export function readFields(
  { work, instance, admin }: Pick<Draft, 'work' | 'instance' | 'admin'>,
  secondaries: Node[],
  isAlternate: boolean,
): Reading {
  const view = new ScriptView(isAlternate, [work, instance])
  const draft: Draft = {
    work,
    instance,
    admin,
    sharedHeadings: viewing(view, () => keyedFields(admin, /6../)),
    leader: [...'00000nam a2200000uu 4500'],
    fixed: [...`000000nuuuuuuuuxx ${'|'.repeat(20)} d`],
    fields: [],
  }
  const reading: Reading = { draft, view, origins: new Map(), taken: [], omitted: new Set() }
  let steps = 0

  /** Notes which fields come of `run`, and which scripts it met. */
  function step(run: () => void): void {
    const [{ paired, unpaired }, { length }] = [view, draft.fields]
    viewing(view, run)
    const scripts = { isPaired: view.paired > paired, isUnpaired: view.unpaired > unpaired }
    steps++
    draft.fields.slice(length).forEach((field, index) => {
      reading.origins.set(field, { key: `${steps} ${index}`, ...scripts })
    })
  }

  function read(predicate: string, value: Value): boolean {
    let result: ReturnType<Reader>
    for (const reader of READERS.get(predicate) ?? []) result ||= reader(value, draft)
    if (!result) reading.omitted.add(localName(predicate))
    else reading.taken.push([predicate, value])
    if (result && result !== true) draft.fields.push(result)
    return Boolean(result)
  }

  for (const { begin } of RULES) if (begin) step(() => begin(draft))
  for (const node of [instance, work]) {
    const twins = twinsIn(node)
    const originals = new Set<Value>(twins.values())
    for (const [predicate, value] of node.properties) {
      if (STRUCTURE.has(predicate) || originals.has(value)) continue
      step(() => {
        const twin = twins.get(value)
        if (twin) view.paired++
        if (read(predicate, (isAlternate && twin) || value) && twin) reading.taken.push([predicate, twin])
      })
    }
  }
  for (const secondary of secondaries) {
    step(() => {
      const field = fromSecondaryInstance(secondary, draft)
      if (!field) return void reading.omitted.add('hasInstance')
      draft.fields.push(field)
      reading.taken.push([`${BF}hasInstance`, secondary])
    })
  }
  return reading
}
