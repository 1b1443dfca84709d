import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { runConformance } from '@mrrc/conformance-kit'
import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { ROOT, run, scratch } from '../../../tests/support/process.js'
import { stranger } from './stranger.js'

const SLOW = 'slow, and not under test'
const skip = { leaders: SLOW, unicode: SLOW, text: SLOW, sizes: SLOW, files: SLOW }
const EXAMPLE = join(ROOT, 'tests/examples/msgpack-codec.js')
const bin = (...args) => run(process.execPath, [join(ROOT, 'packages/conformance-kit/dist/bin.js'), ...args])
const notPassed = ({ results, checks }) =>
  [...results, ...checks].filter(({ status, detail }) => status !== 'pass' && detail !== SLOW)

describeConformance(stranger())

test('ISO 2709 passes all 22 with no skip', async () => {
  const report = await runConformance(iso2709)
  expect(notPassed(report)).toEqual([])
  expect(report.results).toHaveLength(22)
  expect(report.passed).toBe(true)
})

test('an async codec that compresses needs the damage hook', async () => {
  const inner = stranger()
  const gzipped = {
    name: 'gzipped',
    encode: async (records) => gzipSync(inner.encode(records)),
    decode: async (bytes) => inner.decode(gunzipSync(bytes)),
  }
  expect(notPassed(await runConformance(gzipped, { skip }))).toMatchObject([
    { id: 'FM-06', detail: expect.stringContaining('damage option') },
  ])
  const damage = (bytes, overwrite) => gzipSync(overwrite(gunzipSync(bytes)))
  expect(notPassed(await runConformance(gzipped, { damage, skip }))).toEqual([])
})

test('a skip shows in the report, and needs a known id and a reason', async () => {
  const report = await runConformance(stranger({ ignoreTail: true }), { skip: { ...skip, 'FM-01': 'a log' } })
  expect(notPassed(report)).toMatchObject([{ id: 'FM-01', status: 'skip', detail: 'a log' }])
  expect(report.passed).toBe(true)
  for (const wrong of [{ 'FM-01': '' }, { 'FM-99': 'why' }])
    await expect(runConformance(iso2709, { skip: wrong })).rejects.toThrow(TypeError)
})

test('mrrc-conformance passes the example', () => {
  const { status, stdout } = bin(EXAMPLE)
  expect(stdout).toContain('37 passed, 0 failed, 0 skipped')
  expect(status).toBe(0)
})

test('mrrc-conformance finds named exports, exits 1 on a failure and 2 without a codec', () => {
  const file = scratch()
  const source = `import { stranger } from '${new URL('stranger.js', import.meta.url)}'
    export const good = stranger(), lossy = stranger({ fatal: false }), other = 1
    export const conformanceOptions = ${JSON.stringify({ skip })}`
  const { status, stdout } = bin(file('codecs.mjs', source), '--json')
  expect(JSON.parse(stdout).map(({ passed }) => passed)).toEqual([true, false])
  expect(status).toBe(1)
  expect(bin(file('codecs.mjs'), '--skip', 'FM-06=trusted input').status).toBe(0)
  expect(bin(file('none.mjs', 'export default 1')).status).toBe(2)
})
