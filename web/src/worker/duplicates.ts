import { showControls } from '@mrrc/core/tools'
import { createFingerprinter, DuplicateFinder, type DuplicateGroup, type Duplicates } from '@mrrc/edit'
import type { DedupeOptions, Groups, History, Input, Listed, Selection } from '../protocol.js'
import { type Desk, type Held, scratchCopy } from './desk.js'
import { gatherProblems } from './problems.js'
import type { Task } from './task.js'

const MEMBERS_SHOWN = 10

interface Survey {
  key: string
  found: Duplicates
  groups: DuplicateGroup[]
  unusedKeys: string[]
}

const latest = new WeakMap<Held[], Survey>()

async function survey({ by, keep }: DedupeOptions, held: Held[], task: Task): Promise<Survey> {
  const key = JSON.stringify([by, keep])
  const known = latest.get(held)
  if (known?.key === key) return known
  if (by.length === 0) throw new Error('choose what makes a duplicate')
  const fingerprint = createFingerprinter({ by, keep })
  const finder = new DuplicateFinder({ by, keep })
  const unused = new Set(by)
  await task.each(held, (each) => {
    const print = fingerprint(scratchCopy(each))
    finder.add(print)
    for (const [at, values] of print.values.entries()) if (values.length > 0) unused.delete(by[at]!)
  })
  const found = finder.finish()
  const made = { key, found, groups: [...found.groups()], unusedKeys: [...unused] }
  latest.set(held, made)
  return made
}

export function groupIn(held: Held[], group: number): DuplicateGroup {
  return latest.get(held)?.groups[group] ?? { members: [], kept: undefined, keys: [] }
}

export function listedIn(selection: Selection, desk: Desk, index: number): Listed {
  const listed = desk.listed(index)
  return selection.kind === 'group'
    ? { ...listed, isKept: groupIn(desk.held, selection.group).kept === index }
    : listed
}

export async function duplicates(input: Input<'duplicates'>, desk: Desk, task: Task): Promise<Groups> {
  const { found, groups, unusedKeys } = await survey(input, desk.held, task)
  const shown = groups.slice(input.start, input.start + input.count).map(({ members, kept }, at) => {
    const group = input.start + at
    const some = members.filter((index, place) => place < MEMBERS_SHOWN || index === kept)
    return {
      group,
      size: members.length,
      members: some.map((index) => listedIn({ kind: 'group', group }, desk, index)),
    }
  })
  return { total: groups.length, dropped: found.dropped, unusedKeys, groups: shown }
}

export async function dedupe(options: DedupeOptions, desk: Desk, task: Task): Promise<History> {
  const { found } = await survey(options, desk.held, task)
  const { by, keep } = options
  const summary = `duplicates by ${by.join(', ')}, keeping the ${keep} (${found.dropped.toLocaleString('en')} dropped)`
  const flags = by.map((key) => `--by '${key.replaceAll("'", `'\\''`)}'`).join(' ')
  const lines = showControls(
    `# No rule drops duplicates. That was done here, as by: mrrc dedupe ${flags} --keep ${keep}`,
  )
  desk.take(
    { kind: 'dedupe', summary, lines },
    desk.held.filter((_, index) => found.isKept(index)),
  )
  return desk.history(gatherProblems().problems())
}
