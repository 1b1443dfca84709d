import { bibframe, bibframeJsonLd, bibframeNt, bibframeXml, fromQuads, toQuads } from '@mrrc/bibframe'
import { iso2709, MarcRecord } from '@mrrc/core'
import fc from 'fast-check'
import { Parser, Store } from 'n3'
import { describe, expect, test } from 'vitest'
import {
  chunked,
  collect,
  field,
  fixture,
  gather,
  LEADER,
  textOf,
  titled,
} from '../../../tests/support/records.js'

const records = ['books', 'serials', 'music', 'maps', 'scripts'].flatMap((name) =>
  iso2709.decode(fixture(`${name}.mrc`)),
)
const titles = (list) =>
  list.map((record) => record.fields.find(({ tag }) => tag === '245').subfields[0].value)
const lines = (list) => list.map((record) => String(record).split('\n').sort())
const works = (quads) =>
  quads.filter(({ predicate }) => predicate.value.endsWith('/instanceOf')).map(({ object }) => object.value)

describe.each([bibframe, bibframeNt, bibframeXml, bibframeJsonLd])('$name', (codec) => {
  const bytes = codec.encode(records)

  test('gives the records that the quads give, however the input is cut', async () => {
    const expected = lines(fromQuads(toQuads(records)))
    expect(expected).toHaveLength(records.length)
    expect(lines(await codec.decode(bytes))).toEqual(expected)
    expect(lines(await collect(codec.read(chunked(bytes, [61]))))).toEqual(expected)
  })

  test('streams the bytes that encode gives', async () => {
    expect(textOf(Buffer.concat(await collect(codec.write(records))))).toBe(textOf(bytes))
  })

  test('keeps any text', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'"\\<>&\']é𝄞a') })
    await fc.assert(
      fc.asyncProperty(text, async (middle) => {
        const [title] = titles(await codec.decode(codec.encode([titled(middle, `A${middle}z`)])))
        expect(title).toContain(`A${middle}z`)
      }),
      { numRuns: 25 },
    )
  })

  test('reads no records from an empty graph or file', async () => {
    expect(await codec.decode(codec.encode([]))).toEqual([])
    expect(await codec.decode(new Uint8Array(0))).toEqual([])
  })

  test.each(['utf8', 'utf16le'])('reads %s with a byte order mark', async (encoding) => {
    expect(lines(await codec.decode(Buffer.from(`\ufeff${textOf(bytes)}`, encoding)))).toEqual(
      lines(await codec.decode(bytes)),
    )
  })

  test('refuses bad bytes, a cut file and input past a limit', async () => {
    await expect(codec.decode(bytes.with(900, 0xff))).rejects.toMatchObject({ code: 'INVALID_ENCODING' })
    await expect(codec.decode(bytes.subarray(0, -3))).rejects.toMatchObject({ code: 'TRUNCATED' })
    for (const limit of [{ maxTriples: 10 }, { maxBlockBytes: 100 }]) {
      await expect(codec.decode(bytes, limit)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
    }
  })

  test('refuses an authority record and keeps the rest', async () => {
    const { options, errors } = gather()
    const written = codec.encode([iso2709.decode(fixture('authority.mrc'))[0], titled('1')], options)
    expect(errors).toMatchObject([{ code: 'UNSUPPORTED', recordNumber: 1 }])
    expect(await codec.decode(written)).toHaveLength(1)
  })
})

describe('names', () => {
  test('come from the base and the 001', () => {
    expect(works(toQuads([titled(' a b/#é '), titled('..')], { baseUri: 'urn:x:' }))).toEqual([
      'urn:x:a%20b%2F%23%C3%A9#Work',
      'urn:x:%2E%2E#Work',
    ])
  })

  test('stay apart when a 001 is missing or repeated', () => {
    const unnamed = { leader: LEADER, fields: [field('245', '00', 'aUnnamed')] }
    const { options, warnings } = gather()
    const quads = toQuads([titled('1'), titled('1 '), unnamed, unnamed, titled('record=3')], options)
    expect(new Set(works(quads)).size).toBe(5)
    expect(warnings.map(({ recordNumber }) => recordNumber)).toEqual([2, 3, 4])
  })

  test('are remembered through a long file', () => {
    const { options, warnings } = gather()
    bibframe.encode(
      Array.from({ length: 3002 }, (_, index) => titled(String(index % 3000))),
      options,
    )
    expect(warnings.map(({ recordNumber }) => recordNumber)).toEqual([3001, 3002])
  })

  test.each(['', 'books/', 'http://example.org/#', 'http://example.org/a b', 7])(
    'cannot start with %j',
    (baseUri) => {
      expect(() => bibframe.encode([], { baseUri })).toThrow(TypeError)
    },
  )
})

test('quads equal those of another RDF/JS library, and the results of two calls share a store', () => {
  const theirs = new Parser().parse(textOf(bibframeNt.encode(records)))
  const ours = toQuads(records)
  expect(ours.map((quad, index) => quad.equals(theirs[index]))).toEqual(
    ours.map(({ subject, object }) => subject.termType !== 'BlankNode' && object.termType !== 'BlankNode'),
  )
  const back = fromQuads(new Store([...toQuads([titled('1')]), ...toQuads([titled('2')])]))
  expect(back[0]).toBeInstanceOf(MarcRecord)
  expect(titles(back)).toEqual([expect.stringContaining('Title 1'), expect.stringContaining('Title 2')])
})
