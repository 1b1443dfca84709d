import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { packAll } from '../../scripts/toolchain.js'

export function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'mrrc-packs-'))
  packAll(folder)
  provide('tarballs', folder)
  return () => rmSync(folder, { recursive: true })
}
