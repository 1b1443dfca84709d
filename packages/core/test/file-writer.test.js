import { readdirSync, readFileSync } from 'node:fs'
import { Writable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { iso2709 } from '@mrrc/core'
import { openWriter, readRecords, writeRecords } from '@mrrc/core/node'
import { expect, test } from 'vitest'
import { runWithSmallHeap, scratch } from '../../../tests/support/process.js'
import { ids, titled } from '../../../tests/support/records.js'

const large = titled('1', 'x'.repeat(9000))
const tooLong = titled('2', 'x'.repeat(20_000))

test('readRecords takes several inputs, and a list of chunks is still one', async () => {
  const file = scratch()
  const bytes = iso2709.encode([titled('1'), titled('2')])
  const chunks = [bytes.subarray(0, 30), bytes.subarray(30)]
  const files = []
  const inputs = [file('a.mrc', bytes), file('cut.mrc', chunks[0]), chunks]
  const read = await readRecords(inputs, { onError: (error) => files.push(error.file) }).toArray()
  expect([ids(read), files]).toEqual([['1', '2', '1', '2'], [file('cut.mrc')]])
  expect(ids(await readRecords(chunks).toArray())).toEqual(['1', '2'])
})

test('writeRecords counts what it wrote and what it refused, from any source', async () => {
  const records = [large, tooLong, large]
  async function* oneByOne() {
    yield* records
  }
  const stream = iso2709.read(iso2709.encode([large])).map(() => records)
  for (const source of [records, oneByOne(), stream])
    expect(await writeRecords(scratch()('a.mrc'), source, { onError() {} })).toEqual({
      records: 2,
      rejected: 1,
    })
})

test('a misleading name and a writer left open are warned of on standard error', () => {
  const file = scratch()
  const { stderr } = runWithSmallHeap(`import { openWriter, writeRecords } from '@mrrc/core/node'
    await writeRecords(${JSON.stringify(file('a.xml'))}, [])
    await openWriter(${JSON.stringify(file('b.mrc'))})`)
  expect(stderr).toMatch(/a\.xml is written as ISO 2709[\s\S]*b\.mrc was not finished/)
  expect(readdirSync(file())).toEqual(['a.xml'])
})

test.each(['a.mrc', 'a.mrc.gz'])('a writer puts %s in place when it is closed', async (name) => {
  const path = scratch()(name, 'old')
  const writer = await openWriter(path, { onError() {} })
  const record = structuredClone(large)
  const expected = Array.from({ length: 100 }, (_, index) => String(index))
  for (const id of expected) {
    record.fields[0].value = id
    // Not awaited, which may cost memory but must not cost order.
    writer.write(record)
  }
  await writer.write(tooLong)
  expect(readFileSync(path, 'utf8')).toBe('old')
  expect(await writer.close()).toEqual({ records: 100, rejected: 1 })
  await writer.abort()
  expect(ids(await readRecords(path).toArray())).toEqual(expected)
  await expect(writer.write(record)).rejects.toThrow(/closed/)
})

test.each(['abort', 'signal'])(
  'a writer abandoned by %s leaves the old file and nothing else',
  async (way) => {
    const file = scratch()
    const controller = new AbortController()
    const writer = await openWriter(file('a.mrc.gz', 'old'), { signal: controller.signal })
    for (let count = 0; count < 100; count++) await writer.write(large)
    await (way === 'abort' ? writer : controller).abort()
    await expect(writer.close()).rejects.toThrow(/aborted/)
    expect([readdirSync(file()), readFileSync(file('a.mrc.gz'), 'utf8')]).toEqual([['a.mrc.gz'], 'old'])
  },
)

test('a writer waits for a slow output, and passes on its failure', async () => {
  let finishWrite
  const writer = await openWriter(new Writable({ write: (_chunk, _encoding, done) => (finishWrite = done) }))
  let count = 0
  const writing = (async () => {
    for (; count < 10_000; count++) await writer.write(large)
  })()
  await setImmediate()
  expect(count).toBeLessThan(200)
  finishWrite(new Error('disk full'))
  await expect(writing).rejects.toThrow('disk full')
  await expect(writer.close()).rejects.toThrow('disk full')
})

test.each(['a.mrc', 'a.mrc.gz'])('%s in a missing folder fails on opening', async (name) => {
  await expect(openWriter(scratch()(`missing/${name}`))).rejects.toThrow(/ENOENT/)
})
