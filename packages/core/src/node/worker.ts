import { parentPort, workerData } from 'node:worker_threads'
import type { AnyFormat } from '../codec/async-format.js'
import { formatOf, type StreamingCodec } from '../codec/define-codec.js'
import { problemFrom } from '../codec/problem.js'
import { RecordReader } from '../codec/record-reader.js'
import { MarcError } from '../errors.js'
import { collectingEnding, type Encoded, encodingEnding, mappingEnding } from './endings.js'
import {
  type Assignment,
  type CodecReference,
  prepareForTransfers,
  type Reply,
  type Task,
  unpackBatch,
} from './messages.js'
import { withRelays } from './relay.js'
import { type Ending, type Source, Station } from './station.js'

const port = parentPort!
const assignment = workerData as Assignment
let input: (Source & { id: number }) | undefined

function reply(message: Reply, transfer: ArrayBuffer[] = []): void {
  port.postMessage(message, transfer)
}

async function importFormat({ module, name }: CodecReference): Promise<AnyFormat> {
  const exported = Object.values<Partial<StreamingCodec> | undefined>(await import(module))
  const codec = exported.find((each) => each?.name === name && typeof each.read === 'function')
  if (!codec) throw new TypeError(`${module} does not export the codec "${name}", so threads cannot load it`)
  return formatOf(codec as StreamingCodec)
}

async function createEnding(plan: Assignment['ending']): Promise<Ending<unknown>> {
  if (plan.kind === 'map') return mappingEnding(plan.source)
  prepareForTransfers()
  if (plan.kind !== 'encode') return collectingEnding(plan.source)
  const format = await importFormat(plan.to)
  await format.ready?.()
  return encodingEnding(format, withRelays(plan.to.options, 'write', plan.to.callbacks))
}

function transferablesIn(value: unknown): ArrayBuffer[] {
  const parts = assignment.ending.kind === 'encode' ? (value as Encoded).parts : [value]
  // A small part may lie in Node's shared pool, which cannot be transferred.
  const large = parts.filter((part) => part instanceof Uint8Array && part.length >= Buffer.poolSize)
  return [...new Set(large.map((part) => (part as Uint8Array).buffer as ArrayBuffer))]
}

async function run(
  { from, file, batch, writtenBefore }: Task,
  station: Station,
  ending: Ending<unknown>,
): Promise<void> {
  try {
    if (input?.id !== from.id)
      input = {
        id: from.id,
        file,
        reader: new RecordReader(await importFormat(from), withRelays(from.options, 'parse', from.callbacks)),
      }
    ending.begin?.(writtenBefore)
    const outcome = station.run(unpackBatch(batch), input, ending)
    outcome.value = await outcome.value
    reply({ outcome }, transferablesIn(outcome.value))
  } catch (error) {
    reply({ error, problem: error instanceof MarcError ? problemFrom(error) : undefined })
  }
}

// A failure here is left unhandled, which ends the worker and fails the job.
void Promise.all([Station.open(assignment.steps, assignment.policy), createEnding(assignment.ending)]).then(
  ([station, ending]) => {
    let queue = Promise.resolve()
    port.on('message', (task: Task) => {
      queue = queue.then(() => run(task, station, ending))
    })
    reply({ ready: true })
  },
)
