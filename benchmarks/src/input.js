import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { iso2709 } from '@mrrc/core'
import { generateRecords } from './generator.js'

export const isShort = Boolean(process.env.BENCH_SHORT)

const folder = mkdtempSync(join(tmpdir(), 'mrrc-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))

export const temporaryPath = (name) => join(folder, name)

/** Writes `bytes` over and over, to make a file of about `megabytes`; in a short run, a twentieth of that. */
export function repeatInput(name, bytes, count, megabytes) {
  const path = temporaryPath(name)
  const copies = Math.max(1, Math.round((megabytes * 1e6) / (isShort ? 20 : 1) / bytes.length))
  writeFileSync(path, bytes)
  for (let copy = 1; copy < copies; copy++) appendFileSync(path, bytes)
  return { path, count: count * copies, size: bytes.length * copies }
}

/** The ISO 2709 records to measure on: the file given with --input, or generated ones. */
export function loadInput() {
  const path = process.env.BENCH_INPUT
  const bytes = path
    ? new Uint8Array(readFileSync(path))
    : iso2709.encode(generateRecords(isShort ? 500 : 3400))
  const count = iso2709.decode(bytes).length
  const name = `${path ? basename(path) : 'generated records'}, ${count} records, ${(bytes.length / 1e6).toFixed(1)} MB`
  return {
    name,
    bytes,
    count,
    toFile: (megabytes) => repeatInput(`input-${megabytes}.mrc`, bytes, count, megabytes),
  }
}
