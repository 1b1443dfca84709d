import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { MarcError } from '@mrrc/core'
import type { Member } from '@mrrc/core/node/internal'
import { expandGlob } from './glob.js'

/** What `writeOutput` calls a file that it is still writing, which may be this job's own output. */
const UNFINISHED = /^\..*\.\d+-\w+\.tmp$/s

const sortKey = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(20, '0')) + name

/** The files under a folder or of a glob, with part-2 before part-10. They are listed first, so new ones are not read. */
export async function* folderMembers(folder: string): AsyncGenerator<Member> {
  const matches = expandGlob(folder).sort((left, right) => (sortKey(left) < sortKey(right) ? -1 : 1))
  if (matches[0] === folder) return yield* await list(folder, '')
  if (matches.length === 0) throw new MarcError('WRONG_FORMAT', 'no file has this name or matches it')
  // A file may be matched both by itself and through its folder.
  const members = new Map<string, Member>()
  for (const path of matches) {
    const isFolder = (await stat(path).catch(() => undefined))?.isDirectory()
    const found = isFolder ? await list(path, join(path, '/')) : [{ name: path, content: { input: path } }]
    for (const member of found) members.set(member.name, { ...member, isPath: true })
  }
  yield* members.values()
}

async function list(folder: string, prefix: string): Promise<Member[]> {
  const entries = (await readdir(folder, { withFileTypes: true }))
    .filter(({ name }) => !UNFINISHED.test(name))
    .map((entry) => ({ entry, key: sortKey(entry.name) }))
    .sort((left, right) => (left.key < right.key ? -1 : 1))
  const lists: Member[][] = []
  for (const { entry } of entries) {
    const path = join(folder, entry.name)
    const name = prefix + entry.name
    if (entry.isDirectory() && !entry.name.startsWith('.')) lists.push(await list(path, `${name}/`))
    else {
      // A link to a folder is not followed, since it may lead back here.
      const isFile = entry.isFile() || (await stat(path).catch(() => undefined))?.isFile()
      lists.push([{ name, content: isFile ? { input: path } : { note: 'skipped what is not a plain file' } }])
    }
  }
  return lists.flat()
}
