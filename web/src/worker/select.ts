import type { Input, Page, Selection } from '../protocol.js'
import type { Desk, Held } from './desk.js'
import { groupIn, listedIn } from './duplicates.js'
import { testOf } from './hits.js'
import type { Task } from './task.js'

/** The last selection in each list of records, for its other pages and its download. */
const latest = new WeakMap<Held[], { key: string; indexes: number[] }>()

export async function select(selection: Selection, { held }: Desk, task: Task): Promise<number[]> {
  if (selection.kind === 'all') return [...held.keys()]
  if (selection.kind === 'group') return groupIn(held, selection.group).members
  const test = await testOf(selection)
  // The list grows while the file is read.
  const key = JSON.stringify([selection, held.length])
  const known = latest.get(held)
  if (known?.key === key) return known.indexes
  const indexes: number[] = []
  await task.each(held, (each, index) => void (test(each) && indexes.push(index)))
  latest.set(held, { key, indexes })
  return indexes
}

export async function list(
  { selection, start, count }: Input<'list'>,
  desk: Desk,
  task: Task,
): Promise<Page> {
  const indexes = await select(selection, desk, task)
  const records = indexes.slice(start, start + count).map((index) => listedIn(selection, desk, index))
  return { start, total: indexes.length, records }
}
