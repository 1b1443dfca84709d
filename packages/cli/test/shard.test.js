import { gzipSync } from 'node:zlib'
import { iso2709 } from '@mrrc/core'
import { readRecords } from '@mrrc/core/node'
import { json, jsonl } from '@mrrc/json'
import { query } from '@mrrc/sql'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { damage, edits, records } from '../../../tests/support/arbitraries.js'
import { mrrc, scratch } from '../../../tests/support/process.js'
import { collect, content, gather, ids, titled } from '../../../tests/support/records.js'

const many = Array.from({ length: 3000 }, (_, index) => titled(String(index), 'x'.repeat(index % 500)))

test.each([iso2709, jsonl])(
  'the shares of $name hold each record once, for any number of them',
  async (codec) => {
    const file = scratch()
    await fc.assert(
      fc.asyncProperty(
        records({ maxLength: 8 }),
        fc.option(edits),
        fc.integer({ min: 1, max: 12 }),
        async (list, changes, count) => {
          const path = file(
            'in',
            Buffer.concat([codec.encode([titled('first')]), damage(codec.encode(list), changes ?? [])]),
          )
          const read = (shard) => collect(readRecords(path, { codec, shard, onError() {} }))
          const shares = await Promise.all(
            Array.from({ length: count }, (_, index) =>
              read({ index: index + 1, count }).catch((error) => (changes ? [] : Promise.reject(error))),
            ),
          )
          expect(content(shares.flat())).toEqual(content(await read(undefined)))
        },
      ),
      { numRuns: 80 },
    )
  },
)

test("a range takes the records that start in it, and errors give the file's offset", async () => {
  const bytes = iso2709.encode(many)
  const start = iso2709.encode(many.slice(0, 2000)).length
  const { options, errors } = gather({ range: { start: start - 1, end: start + 100 } })
  const path = scratch()('in.mrc', bytes.with(start + 49, 0xff))
  expect(ids(await collect(readRecords(path, options)))).toEqual(['2001'])
  expect(errors).toMatchObject([{ recordNumber: 1, offset: start + 49 }])
})

test('record_id is unique across shards', async () => {
  const file = scratch()
  for (const index of [1, 2, 3])
    mrrc([
      'convert',
      file('in.jsonl', jsonl.encode(many)),
      '--shard',
      `${index}/3`,
      '-o',
      file(`${index}.parquet`),
    ])
  const sql = `SELECT count(DISTINCT record_id) AS ids, count(*) AS records FROM '${file('*.parquet')}' WHERE field_tag = '001'`
  expect(await query(sql, file('1.parquet'))).toEqual([{ ids: 3000, records: 3000 }])
})

test.each([
  ['gzip', gzipSync(iso2709.encode(many)), '1/2', /gzipped/],
  ['a JSON array', json.encode(many), '1/2', /cannot be read in shares/],
  ['a share 0', iso2709.encode(many), '0/2', /from 1 to N/],
])('%s is refused', (_, bytes, shard, message) => {
  expect(mrrc(['convert', scratch()('in', bytes), '--shard', shard])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  })
})
