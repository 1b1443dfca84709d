import { iso2709, MarcRecord } from '@mrrc/core'
import { compileSpec } from '@mrrc/core/marcspec'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { records } from '../../../tests/support/arbitraries.js'
import { textOf } from '../../../tests/support/records.js'
import { lineFormatter } from '../src/rows.ts'
import selecting from '../src/work/select.ts'
import counting from '../src/work/stats.ts'

const unit = fc.constantFrom(...'ab  ,;|"\'=+-@é\u00a0\u2003\u3000\ufeff\u1680')
const lists = records({ value: fc.string({ unit, maxLength: 6 }) })
const asRead = (list) => iso2709.decode(iso2709.encode(list))

test('cells made from bytes are those made from strings', () => {
  const settings = fc.record({
    specs: fc.subarray(['001', '009', '245$a', '650$0', '245', 'LDR/05'], { minLength: 1 }),
    format: fc.constantFrom('csv', 'tsv'),
    separator: fc.constantFrom('|', '', '\n', ' = '),
    style: fc.record({ forTerminal: fc.boolean(), guardsFormulas: fc.boolean() }),
  })
  fc.assert(
    fc.property(lists, settings, (list, selection) => {
      const { specs, format, separator, style } = selection
      const collector = selecting({ ...selection, names: specs })
      for (const record of asRead(list)) collector.add(record)
      const line = lineFormatter(format, specs, style)
      const rows = list.map((record) => specs.map((spec) => compileSpec(spec)(record).join(separator)))
      expect(textOf(collector.take())).toBe(rows.map(line).join(''))
    }),
    { numRuns: 1500 },
  )
})

test('stats counts any number of tags and codes', () => {
  const codes = [...'abcdefghijklmnopqrstuvwxyzη']
  const fields = Array.from({ length: 100 }, (_, index) => ({
    tag: index % 2 ? String(100 + index) : `Z${String(index).padStart(2, '0')}`,
    ind1: ' ',
    ind2: ' ',
    subfields: [...codes, ...codes].map((code) => ({ code, value: 'x' })),
  }))
  const collector = counting()
  for (const count of [3, 1]) {
    for (let index = 0; index < count; index++) collector.add(new MarcRecord(undefined, fields), {})
    expect(collector.take().uses).toEqual(
      fields.flatMap(({ tag }) => [
        [tag, -1, count, count],
        ...codes.map((code) => [tag, code.codePointAt(0), count, count * 2]),
      ]),
    )
  }
})
