// The properties that every lossless codec has, beyond the conformance kit's cases.
import { iso2709 } from '@mrrc/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, chunkSizes, damage, edits, records } from './arbitraries.js'
import { chunked, content, outcomeOf } from './records.js'

export function testCodecProperties(codec, { options = {}, value = anyText, numRuns = 400 } = {}) {
  const name = `${codec.name} ${JSON.stringify(options)}`

  test(`${name}: any records survive a round trip`, async () => {
    await fc.assert(
      fc.asyncProperty(fc.oneof(records(), records({ value })), chunkSizes, async (list, sizes) => {
        const bytes = await codec.encode(list, options)
        expect(await outcomeOf(codec, chunked(bytes, sizes))).toEqual({
          records: content(list),
          problems: [],
        })
      }),
      { numRuns: numRuns / 2 },
    )
  })

  test(`${name}: records fresh from ISO 2709 are written as built ones are`, async () => {
    const stored = iso2709.encode(fc.sample(records(), numRuns).flat())
    const built = iso2709.decode(stored).map((record) => record.clone())
    expect(
      Buffer.compare(await codec.encode(iso2709.decode(stored), options), await codec.encode(built, options)),
    ).toBe(0)
  })

  test(`${name}: damage raises only MarcError, and the same for any chunking`, async () => {
    await fc.assert(
      fc.asyncProperty(
        records(),
        edits,
        chunkSizes,
        fc.constantFrom('normal', 'lenient'),
        async (list, changes, sizes, strictness) => {
          const bytes = damage(await codec.encode(list, options), changes)
          expect(await outcomeOf(codec, chunked(bytes, sizes), { strictness })).toEqual(
            await outcomeOf(codec, bytes, { strictness }),
          )
        },
      ),
      { numRuns },
    )
  })
}
