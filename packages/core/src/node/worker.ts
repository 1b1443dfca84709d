import { parentPort, workerData } from 'node:worker_threads'
import type { AnyFormat } from '../codec/async-format.js'
import { formatOf, type StreamingCodec } from '../codec/define-codec.js'
import { problemFrom } from '../codec/problem.js'
import { RecordReader } from '../codec/record-reader.js'
import { RecordWriter } from '../codec/record-writer.js'
import { MarcError } from '../errors.js'
import { type Batch, convertBatch, importBatchFunction, mapBatch } from './batch.js'
import {
  type CodecReference,
  type Job,
  prepareForTransfers,
  type Reply,
  type Task,
  unpackBatch,
} from './messages.js'

type Handler = (batch: Batch, reader: RecordReader, task: Task) => Promise<void>

const port = parentPort!
let input: { id: number; reader: RecordReader } | undefined

function reply(message: Reply, transfer: ArrayBuffer[] = []): void {
  port.postMessage(message, transfer)
}

async function importFormat({ module, name }: CodecReference): Promise<AnyFormat> {
  const exported = Object.values<Partial<StreamingCodec> | undefined>(await import(module))
  const codec = exported.find((each) => each?.name === name && typeof each.read === 'function')
  if (!codec) throw new TypeError(`${module} does not export the codec "${name}", so threads cannot load it`)
  return formatOf(codec as StreamingCodec)
}

async function createHandler(job: Job): Promise<Handler> {
  if (job.kind === 'map') {
    const apply = await importBatchFunction(job.module)
    return async (batch, reader) =>
      reply({ outcome: await mapBatch(batch, reader, (records) => apply(records, job.data)) })
  }
  prepareForTransfers()
  const target = await importFormat(job.to)
  await target.ready?.()
  const writer = new RecordWriter(target, job.to.options)
  return async (batch, reader, { writtenBefore }) => {
    const outcome = convertBatch(batch, reader, writer, writtenBefore)
    // A small part may lie in Node's shared pool, which cannot be transferred.
    const large = outcome.value.parts.filter(({ length }) => length >= Buffer.poolSize)
    reply({ outcome }, [...new Set(large.map(({ buffer }) => buffer as ArrayBuffer))])
  }
}

async function run(task: Task, handle: Handler): Promise<void> {
  try {
    const { from } = task
    if (input?.id !== from.id)
      input = { id: from.id, reader: new RecordReader(await importFormat(from), from.options) }
    await handle(unpackBatch(task.batch), input.reader, task)
  } catch (error) {
    reply({ error, problem: error instanceof MarcError ? problemFrom(error) : undefined })
  }
}

// A failure here is left unhandled, which ends the worker and fails the job.
void createHandler(workerData as Job).then((handle) => {
  let queue = Promise.resolve()
  port.on('message', (task: Task) => {
    queue = queue.then(() => run(task, handle))
  })
  reply({ ready: true })
})
