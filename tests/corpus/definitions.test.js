import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sharedPath } from '../support/corpus.js'
import { ROOT, run, scratch } from '../support/process.js'

test('the generated definitions are what the script makes of the sources', () => {
  const file = scratch()
  const script = join(ROOT, 'packages/lint/scripts/generate-definitions.js')
  const { status, stderr } = run(process.execPath, [script, sharedPath('standards/marc21'), file()])
  expect(status, stderr).toBe(0)
  const committed = join(ROOT, 'packages/lint/src/definitions')
  const names = readdirSync(committed).filter((name) => name.endsWith('.generated.ts'))
  expect(readdirSync(file())).toEqual(names)
  for (const name of names)
    expect(readFileSync(file(name)).equals(readFileSync(join(committed, name))), name).toBe(true)
})
