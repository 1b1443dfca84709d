import { expect, test } from 'vitest'
import { runWithSmallHeap } from '../support/process.js'

const MARCEDIT = String.raw`
  import { mrk as codec } from '@mrrc/mrk'
  const record = (lines) => '=LDR  00000nam a2200000 i 4500\n' + lines + '\n'
  const [good, huge] = [record('=001  1\n'), record('=500  10$axyz\n'.repeat(1e6))]`
const ISO_2709 = String.raw`
  import { iso2709 as codec } from '@mrrc/core'
  const record = (count) =>
    '00040nam a2200037 i 4500' + '001000200000'.repeat(count) + '\x1e' + '1\x1e'.repeat(count) + '\x1d'
  const [good, huge] = [record(1), record(1e6)]`

test.each([
  ['MarcEdit text', MARCEDIT],
  ['ISO 2709', ISO_2709],
])('in %s, a record of a million fields costs only itself', (_, setUp) => {
  const { stdout } = runWithSmallHeap(`${setUp}
    const records = codec.decode(Buffer.from(good + huge + good), { onError: ({ code }) => console.log(code) })
    console.log(records.length)`)
  expect(stdout).toBe('LIMIT_EXCEEDED\n2\n')
})
