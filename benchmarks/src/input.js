import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { iso2709 } from '@mrrc/core'
import { generateRecords } from './generator.js'

export const isShort = Boolean(process.env.BENCH_SHORT)

const folder = mkdtempSync(join(tmpdir(), 'mrrc-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))

export const temporaryPath = (name) => join(folder, name)

/** How many times `size` bytes make about `megabytes`; in a short run, a twentieth of that. */
export const copiesFor = (megabytes, size) =>
  Math.max(1, Math.round((megabytes * 1e6) / (isShort ? 20 : 1) / size))

/** A copy of ISO 2709 records in which every leader ends in the four characters of `entryMap`. */
export function withEntryMap(bytes, entryMap) {
  const copy = Buffer.from(bytes)
  for (let start = 0, end = copy.indexOf(0x1d); end > 0; start = end + 1, end = copy.indexOf(0x1d, start))
    copy.write(entryMap, start + 20, 'latin1')
  return copy
}

/** Writes `bytes` over and over, to make a file of about `megabytes`. */
export function repeatInput(name, bytes, count, megabytes) {
  const path = temporaryPath(name)
  const copies = copiesFor(megabytes, bytes.length)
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
