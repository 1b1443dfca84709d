import type { MarcRecord, RecordKind } from '@mrrc/core'
import { labelOfType } from '@mrrc/core/internal'
import { viewRecord } from '@mrrc/core/tools'
import type { Overview } from '../protocol.js'
import type { Desk } from './desk.js'
import { loadLint } from './lint.js'
import { Tally } from './problems.js'
import type { Task } from './task.js'

/** Builds no field. */
export function tagsOf(record: MarcRecord): string[] {
  const { bytes, fieldCount, tagAt } = viewRecord(record)
  const tags: string[] = []
  for (const at of tagAt.subarray(0, fieldCount))
    tags.push(String.fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!))
  return tags
}

export async function overview(_: object, { held }: Desk, task: Task): Promise<Overview> {
  const { nameOfField } = await loadLint()
  const [encodings, types] = [new Tally(), new Tally()]
  const uses = new Map<string, { kind: RecordKind; records: number; occurrences: number; last: number }>()
  await task.each(held, ({ record, encoding }, index) => {
    encodings.add(encoding)
    types.add(labelOfType(record.leader))
    for (const tag of tagsOf(record)) {
      const use = uses.get(tag)
      if (!use) uses.set(tag, { kind: record.kind, records: 1, occurrences: 1, last: index })
      else {
        use.records += Number(use.last !== index)
        use.occurrences++
        use.last = index
      }
    }
  })
  const fields = [...uses]
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([tag, { kind, records, occurrences }]) => ({
      tag,
      name: nameOfField(tag, kind),
      records,
      occurrences,
    }))
  return { records: held.length, encodings: encodings.list(), types: types.list(), fields }
}
