import { iso2709, MarcRecord } from '@mrrc/core'
import { compileSpec } from '@mrrc/core/marcspec'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { records } from '../../../tests/support/arbitraries.js'
import { textOf } from '../../../tests/support/records.js'
import { lineFormatter } from '../src/rows.ts'
import { summarize } from '../src/statistics.ts'
import filtering from '../src/work/filter.ts'
import selecting from '../src/work/select.ts'
import counting from '../src/work/stats.ts'

const unit = fc.constantFrom(...'ab  ,;|"\'=+-@é\u00a0\u2003\u3000\ufeff\u1680')
const lists = records({ value: fc.string({ unit, maxLength: 6 }) })
const isRegular = ({ fields }) =>
  fields.length > 0 && fields.every(({ subfields }) => subfields?.length !== 0)
const asRead = (list) => iso2709.decode(iso2709.encode(list))

test('cells made from bytes are those made from strings', () => {
  const settings = fc.record({
    specs: fc.subarray(['001', '009', '245$a', '650$0', '245$b'], { minLength: 1 }),
    format: fc.constantFrom('csv', 'tsv'),
    separator: fc.constantFrom('|', '', '\n', ' = '),
    style: fc.record({ forTerminal: fc.boolean(), guardsFormulas: fc.boolean() }),
  })
  fc.assert(
    fc.property(lists, settings, (list, selection) => {
      const { specs, format, separator, style } = selection
      const collector = selecting({ ...selection, names: specs })
      for (const record of asRead(list)) {
        if (collector.addRun && isRegular(record)) collector.addRun(iso2709.encode([record]), 1)
        else collector.add(record)
      }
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

test('runs give the statistics of their records', async () => {
  await fc.assert(
    fc.asyncProperty(lists, async (list) => {
      const sound = asRead(list).filter(isRegular)
      const [byRun, byRecord] = [counting(), counting()]
      byRun.addRun(iso2709.encode(sound), sound.length)
      for (const record of sound) byRecord.add(record, { encoding: 'utf8' })
      expect(await summarize([byRun.take()])).toEqual(await summarize([byRecord.take()]))
    }),
    { numRuns: 300 },
  )
})

test('the sieve passes over only what the filter would drop', () => {
  const value = fc.string({ unit: fc.constantFrom(...'abAKs \u212a\u017f\u0301'), maxLength: 5 })
  const source = fc.string({
    unit: fc.constantFrom(...'abKs^|. ', 'a?', 'b*', 'b+', 'a{0}', '\\b'),
    maxLength: 3,
  })
  let sifted = 0
  fc.assert(
    fc.property(records({ value }), source, fc.constantFrom('u', 'iu'), (list, text, flags) => {
      const conditions = [{ spec: '245$a', pattern: new RegExp(text, flags) }]
      const step = filtering({ conditions, idLists: [], invert: false })
      const sound = asRead(list).filter(isRegular)
      const [count, end] = step.sift(iso2709.encode(sound), 0)
      sifted += count
      expect(sound.slice(0, count).filter((record) => step(record))).toEqual([])
      expect(end).toBe(iso2709.encode(sound.slice(0, count)).length)
    }),
    { numRuns: 1500 },
  )
  expect(sifted).toBeGreaterThan(500)
})
