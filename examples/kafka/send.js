// Sends each record of an ISO 2709 file to a topic: node send.js HOST:PORT TOPIC FILE
import { readRecords } from '@mrrc/core/node'
import { protobuf } from '@mrrc/protobuf'
import { Producer } from '@platformatic/kafka'

/** Half of what a broker takes in one batch by default. */
const BATCH_BYTES = 512 * 1024

const [broker, topic, file] = process.argv.slice(2)
if (!broker || !topic || !file) {
  console.error('usage: node send.js HOST:PORT TOPIC FILE')
  process.exit(2)
}

/**
 * @param {string} file
 * @param {string} topic
 */
async function* batchesOf(file, topic) {
  let batch = []
  let size = 0
  for await (const record of readRecords(file, { onWarning: ({ message }) => console.error(message) })) {
    const value = Buffer.from(protobuf.encodeRecord(record))
    // With the control number as key, the versions of a record stay in one partition, in order.
    const id = record.value('001')
    batch.push({ topic, key: id === undefined ? undefined : Buffer.from(id), value })
    size += value.length
    if (size < BATCH_BYTES) continue
    yield batch
    batch = []
    size = 0
  }
  if (batch.length > 0) yield batch
}

const producer = new Producer({
  clientId: 'mrrc-send',
  bootstrapBrokers: [broker],
  autocreateTopics: true,
  idempotent: true,
})
try {
  let sent = 0
  for await (const messages of batchesOf(file, topic)) {
    await producer.send({ messages })
    sent += messages.length
  }
  console.log(`${sent} sent`)
} finally {
  await producer.close()
}
