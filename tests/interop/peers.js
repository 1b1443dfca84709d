import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { iso2709 } from '@mrrc/core'
import { expect } from 'vitest'
import { ensurePython } from '../../scripts/python.js'
import { ROOT, run } from '../support/process.js'
import { content } from '../support/records.js'

/** Runs a program, and fails the test if it is missing or fails. */
export function tool(program, args, options) {
  const result = run(program, args, options)
  expect(result.status, result.stderr).toBe(0)
  return result
}

export const python = (script, ...args) =>
  tool(ensurePython(), [join(ROOT, 'tests/interop', script), ...args]).stdout

/** Real records from the reference material. The fixtures stand in where it is absent. */
export async function sampleFile() {
  if (!existsSync(process.env.MRRC_SHARED ?? join(ROOT, '../shared'))) {
    return Buffer.concat(
      ['books', 'scripts', 'music'].map((name) => readFileSync(join(ROOT, `fixtures/${name}.mrc`))),
    )
  }
  return (await import('../support/corpus.js')).allGpoRecords()
}

/** Compares record by record, because a diff of thousands takes minutes. */
export function expectSameRecords(actual, expected) {
  const [left, right] = [actual, expected].map((records) =>
    content(records instanceof Uint8Array ? iso2709.decode(records) : records),
  )
  expect(left.length).toBe(right.length)
  const index = left.findIndex((record, at) => JSON.stringify(record) !== JSON.stringify(right[at]))
  expect(left[index]).toEqual(right[index])
}
