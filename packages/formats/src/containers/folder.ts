import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { Member } from '@mrrc/core/node'

/** What `writeOutput` calls a file that it is still writing, which may be this job's own output. */
const UNFINISHED = /^\..*\.\d+-\w+\.tmp$/s

/** The files under a folder, with part-2 before part-10. They are listed first, so new ones are not read. */
export async function* folderMembers(folder: string): AsyncGenerator<Member> {
  yield* await list(folder, '')
}

async function list(folder: string, prefix: string): Promise<Member[]> {
  const sortKey = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(20, '0')) + name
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
