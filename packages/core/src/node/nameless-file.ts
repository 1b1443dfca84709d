import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** An empty file that has no name, so nothing is left of it however the process ends. */
export async function openNamelessFile(): Promise<FileHandle> {
  const folder = await mkdtemp(join(tmpdir(), 'mrrc-'))
  try {
    return await open(join(folder, 'input'), 'w+')
  } finally {
    // Windows may refuse while the file is open.
    await rm(folder, { recursive: true }).catch(() => {})
  }
}
