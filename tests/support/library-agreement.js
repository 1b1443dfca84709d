// Holds a hand-written reader to the library that it stands beside.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, damage, edits, records } from './arbitraries.js'

const oneRecord = (options) =>
  records({ ...options, maxLength: 1 })
    .filter((list) => list.length > 0)
    .map(([record]) => record)

function talliesOf(codec, bytes, options) {
  const tallies = []
  codec.decodeRecord(bytes, { ...options, onTally: (name) => tallies.push(name) })
  return tallies
}

/**
 * `styles` is an arbitrary of `{ write(record), read(bytes), options? }`, which write and read one message
 * with the library. `options` are for `decodeRecord`.
 */
export function testAgainstLibrary(codec, styles) {
  test('what the library writes in any style is read, and by a fast path wherever our own bytes are', () => {
    fc.assert(
      fc.property(oneRecord(), oneRecord({ value: anyText }), styles, (record, any, { write, options }) => {
        expect(codec.decodeRecord(write(record), options)).toEqual(record)
        expect(talliesOf(codec, write(record), options)).toEqual(talliesOf(codec, codec.encodeRecord(record)))
        expect(codec.decodeRecord(write(any), options)).toEqual(any)
      }),
    )
  })

  test('a damaged message that the fast path takes is read as the library reads it', () => {
    let taken = 0
    fc.assert(
      fc.property(oneRecord(), styles, edits, (record, { write, read, options }, changes) => {
        const bytes = damage(write(record), changes.slice(0, 1))
        let isPlain = false
        const onTally = () => {
          isPlain = true
        }
        let found
        try {
          found = codec.decodeRecord(bytes, { ...options, onTally })
        } catch (error) {
          if (error.name === 'MarcError') return
          throw error
        }
        if (isPlain) return
        taken++
        expect(found).toEqual(read(Buffer.from(bytes)))
      }),
      { numRuns: 300 },
    )
    expect(taken).toBeGreaterThan(0)
  })
}
