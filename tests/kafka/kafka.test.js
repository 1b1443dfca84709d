import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { iso2709 } from '@mrrc/core'
import { protobuf } from '@mrrc/protobuf'
import { Admin, Consumer, Producer } from '@platformatic/kafka'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { ROOT, run, scratch } from '../support/process.js'
import { FIXTURE_NAMES, fixture, ids, titled } from '../support/records.js'
import { startBroker } from './broker.js'

const records = existsSync(process.env.MRRC_SHARED ?? resolve(ROOT, '../shared'))
  ? (await import('../support/corpus.js')).allGpoRecords()
  : Buffer.concat(FIXTURE_NAMES.map((name) => fixture(`${name}.mrc`)))

let broker
beforeAll(async () => {
  broker = await startBroker()
})
afterAll(() => broker?.stop())

function example(name, topic, file) {
  const args = [join(ROOT, 'examples/kafka', name), broker.address, topic, file]
  const { status, stdout, stderr } = run(process.execPath, args, { timeout: 120_000 })
  expect(status, stderr).toBe(0)
  return stdout
}

function connect(Client, options) {
  const client = new Client({ clientId: 'test', bootstrapBrokers: [broker.address], ...options })
  onTestFinished(() => client.close())
  return client
}

test('records come back byte for byte, and a bad message among them becomes a dead letter', async () => {
  const file = scratch()
  const count = iso2709.decode(records).length
  const books = fixture('books.mrc')
  const bad = Buffer.from(protobuf.encodeRecord(titled('cut')).subarray(0, -3))

  expect(example('send.js', 'marc', file('in.mrc', records))).toBe(`${count} sent\n`)
  await connect(Producer).send({ messages: [{ topic: 'marc', key: Buffer.from('cut'), value: bad }] })
  example('send.js', 'marc', file('books.mrc', books))

  expect(example('receive.js', 'marc', file('out.mrc'))).toBe(
    `${count + iso2709.decode(books).length} received, 1 sent to marc.dead-letters\n`,
  )
  expect(readFileSync(file('out.mrc')).equals(Buffer.concat([records, books]))).toBe(true)

  const consumer = connect(Consumer, { groupId: 'test', maxWaitTime: 200 })
  const letters = await consumer.consume({ topics: ['marc.dead-letters'], mode: 'earliest' })
  const { value: letter } = await letters[Symbol.asyncIterator]().next()
  await letters.close()
  expect([String(letter.key), letter.value]).toEqual(['cut', bad])
  expect(Object.fromEntries([...letter.headers].map((pair) => pair.map(String)))).toEqual({
    'mrrc-source': `marc/0@${count}`,
    'mrrc-code': 'MALFORMED',
    'mrrc-reason': expect.stringContaining('marc.proto'),
  })
})

test('every partition is read, and an empty topic gives an empty file', async () => {
  const file = scratch()
  await connect(Admin).createTopics({ topics: ['spread'], partitions: 4, replicas: 1 })
  example('receive.js', 'spread', file('out.mrc'))
  expect(readFileSync(file('out.mrc'))).toHaveLength(0)

  const numbers = [...'0123456789']
  example('send.js', 'spread', file('in.mrc', iso2709.encode(numbers.map((id) => titled(id)))))
  example('receive.js', 'spread', file('out.mrc'))
  expect(ids(iso2709.decode(readFileSync(file('out.mrc')))).sort()).toEqual(numbers)
})
