// Writes what a topic holds to an ISO 2709 file: node receive.js HOST:PORT TOPIC FILE
// A message that cannot be read or written goes to TOPIC.dead-letters as it came, with the reason.
import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { iso2709, MarcError } from '@mrrc/core'
import { protobuf } from '@mrrc/protobuf'
import { Consumer, ListOffsetTimestamps, Producer } from '@platformatic/kafka'

const [broker, topic, file] = process.argv.slice(2)
if (!broker || !topic || !file) {
  console.error('usage: node receive.js HOST:PORT TOPIC FILE')
  process.exit(2)
}

const client = { clientId: 'mrrc-receive', bootstrapBrokers: [broker] }
const consumer = new Consumer({ ...client, groupId: `mrrc-receive-${crypto.randomUUID()}` })
const producer = new Producer({ ...client, autocreateTopics: true })
const counts = { received: 0, dead: 0 }

/**
 * A topic has no end, so this stops at the offsets that were the last when it began.
 * @param {string} topic
 */
async function* messagesOf(topic) {
  /** @param {bigint} timestamp */
  const offsetsAt = async (timestamp) =>
    (await consumer.listOffsets({ topics: [topic], timestamp })).get(topic) ?? []
  const starts = await offsetsAt(ListOffsetTimestamps.EARLIEST)
  const ends = await offsetsAt(ListOffsetTimestamps.LATEST)
  const unfinished = new Map([...ends.entries()].filter(([partition, end]) => end !== starts[partition]))
  if (unfinished.size === 0) return
  const stream = await consumer.consume({
    topics: [topic],
    mode: 'earliest',
    autocommit: false,
    maxWaitTime: 500,
  })
  for await (const message of stream) {
    const end = unfinished.get(message.partition)
    if (end === undefined) continue
    yield message
    if (message.offset + 1n >= end) unfinished.delete(message.partition)
    if (unfinished.size === 0) return
  }
}

/** @param {AsyncIterable<import('@platformatic/kafka').Message>} messages */
async function* toIso2709(messages) {
  for await (const { topic, partition, offset, key, value, headers } of messages) {
    const source = `${topic}/${partition}@${offset}`
    /** @type {import('@mrrc/core').CodecOptions} */
    const options = { onWarning: ({ message }) => console.error(`${source}: ${message}`) }
    try {
      // A tombstone has no value.
      yield iso2709.encodeRecord(protobuf.decodeRecord(value ?? Buffer.alloc(0), options), options)
      counts.received++
    } catch (error) {
      if (!(error instanceof MarcError)) throw error
      const notes = { 'mrrc-source': source, 'mrrc-code': error.code, 'mrrc-reason': error.reason }
      for (const [name, text] of Object.entries(notes)) headers.set(Buffer.from(name), Buffer.from(text))
      await producer.send({ messages: [{ topic: `${topic}.dead-letters`, key, value, headers }] })
      counts.dead++
    }
  }
}

try {
  await pipeline(toIso2709(messagesOf(topic)), createWriteStream(file))
  console.log(`${counts.received} received, ${counts.dead} sent to ${topic}.dead-letters`)
} finally {
  await Promise.all([consumer.close(true), producer.close()])
}
