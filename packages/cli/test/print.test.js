import { iso2709, MarcRecord } from '@mrrc/core'
import { ByteWriter, showControls } from '@mrrc/core/tools'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, records, text } from '../../../tests/support/arbitraries.js'
import { plainEncode } from '../../../tests/support/plain-iso2709.js'
import { titled } from '../../../tests/support/records.js'
import { painter } from '../src/paint.ts'
import { fastPrinter, plainPrinter } from '../src/print-record.ts'

const controlsAndNeighbours = fc.string({
  unit: fc.constantFrom(...'abc ©’\x7f\x80\x9f\xa0\u2027\u2028\u202e\u202f\u2065\u2066\u2069\u206a'),
  maxLength: 3,
})

function printed(printer, list) {
  const out = new ByteWriter()
  for (const record of list) printer(record, out)
  return Buffer.from(out.take()).toString()
}

test.each([false, true])('fast and plain printing agree (colour: %s)', (inColor) => {
  const fast = fastPrinter(painter(inColor))
  const plain = plainPrinter(painter(inColor), [])
  const agree = (read) => expect(printed(fast, read())).toBe(printed(plain, read()))
  const value = fc.oneof({ arbitrary: text, weight: 12 }, controlsAndNeighbours)
  fc.assert(
    fc.property(records({ value }), records({ value: anyText }), (stored, built) => {
      agree(() => iso2709.decode(plainEncode(stored), { onWarning() {}, onError() {} }))
      agree(() => built.map(({ leader, fields }) => new MarcRecord(leader, fields)))
    }),
  )
})

test('no control character is printed, in a value, a name or the leader', () => {
  const controls = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
    (character) => showControls(character) !== character,
  )
  const { leader } = titled('1')
  const list = controls.flatMap((control) => [
    new MarcRecord(leader, [{ tag: '001', value: `a${control}` }]),
    new MarcRecord(leader, [
      { tag: '500', ind1: ' ', ind2: ' ', subfields: [{ code: control, value: 'a' }] },
    ]),
  ])
  list.push(new MarcRecord(`\x1b${leader.slice(1)}`, []))
  const lines = printed(fastPrinter(painter(false)), list).replaceAll('\n', '')
  expect(showControls(lines)).toBe(lines)
})
