import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { aleph } from '@mrrc/line'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, chunkSizes, damage, edits, records } from '../../../tests/support/arbitraries.js'
import { chunked, content, field, gather, LEADER, outcomeOf, textOf } from '../../../tests/support/records.js'

describeConformance(aleph, {
  skip: {
    'EC-15': 'the code "$" looks like a value that ends in a dollar sign, so writing refuses it',
    'FM-01': 'nothing closes a record, so one that is cut between lines looks whole',
    random: 'its values hold "$$", which has no escape, so writing refuses them',
    unicode: 'a caret in a control field is a blank, so writing warns of it',
  },
})

const marks = ['$', '$$', '^', '^^', '$$9^', ' ', '-', '\n', '\r', 'L ', 'a', 'é', '😀', '000000002 LDR   L ']
const markedText = fc.string({ unit: fc.constantFrom(...marks), maxLength: 5 })

test('text with the marks of the format comes back unchanged, or writing reports it', async () => {
  let unreported = 0
  const lists = fc.oneof(records({ value: markedText }), records({ value: anyText }), records())
  await fc.assert(
    fc.asyncProperty(lists, chunkSizes, async (list, sizes) => {
      const sound = list.filter((record) => {
        const { options, warnings, errors } = gather()
        aleph.encode([record], options)
        return warnings.length + errors.length === 0
      })
      unreported += sound.length
      const outcome = await outcomeOf(aleph, chunked(aleph.encode(sound), sizes))
      expect(outcome).toEqual({ records: content(sound), problems: [] })
      // What lenient mode writes changes no record but its own.
      expect(aleph.decode(aleph.encode(list, { strictness: 'lenient' }))).toHaveLength(list.length)
    }),
    { numRuns: 600 },
  )
  expect(unreported).toBeGreaterThan(200)
})

test('a long field is split into lines of 2,000 bytes at most, and joined again', () => {
  const run = fc.tuple(fc.constantFrom('a', ' ', 'word ', '^', 'x$', '^ ', 'é', '😀', '$ '), fc.nat(330))
  const value = fc
    .array(run, { maxLength: 4 })
    .map((runs) => runs.map(([unit, n]) => unit.repeat(n)).join('.'))
  const subfield = fc.tuple(fc.constantFrom(...'at9 ^'), value).map((parts) => parts.join(''))
  fc.assert(
    fc.property(fc.array(subfield, { maxLength: 8 }), (subfields) => {
      const long = field('505', '0 ', 'gFirst', ...subfields)
      const record = { leader: LEADER, fields: [long, long] }
      const bytes = aleph.encode([record])
      for (const line of textOf(bytes).split('\n')) expect(Buffer.byteLength(line)).toBeLessThanOrEqual(2018)
      expect(content(aleph.decode(bytes, { onWarning: expect.unreachable }))).toEqual(content([record]))
    }),
    { numRuns: 400 },
  )
})

test('damage raises only MarcError, and the same for any chunking', async () => {
  const strictnesses = fc.constantFrom('normal', 'lenient')
  await fc.assert(
    fc.asyncProperty(records(), edits, chunkSizes, strictnesses, async (list, changes, sizes, strictness) => {
      const bytes = damage(aleph.encode(list, { strictness: 'lenient' }), changes)
      const whole = await outcomeOf(aleph, bytes, { strictness })
      expect(await outcomeOf(aleph, chunked(bytes, sizes), { strictness })).toEqual(whole)
    }),
    { numRuns: 600 },
  )
})
