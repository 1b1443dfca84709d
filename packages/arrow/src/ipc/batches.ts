import { type AsyncInput, type DecodeContext, MarcError } from '@mrrc/core'
import type { Schema } from 'apache-arrow'
import { type Batch, layoutOfSchema } from '../read/table-reader.js'
import { IpcReader } from './ipc-reader.js'

/** The batches of an IPC file or stream, as its bytes arrive. It may lack the columns `given`. */
export async function* streamIpcBatches(
  { chunks }: AsyncInput,
  { limits }: DecodeContext,
  _options: object,
  given: string[],
): AsyncGenerator<[Schema, Batch]> {
  const messages = new IpcReader(limits)
  let schema: Schema
  let buffer = new Uint8Array(0)
  let start = 0
  let end = 0
  function* take(atEnd: boolean): Generator<[Schema, Batch]> {
    for (let used = 1; used > 0; start += used) {
      const batches: [Schema, Batch][] = []
      used = messages.next(buffer.subarray(start, end), atEnd, (event) => {
        if (event === 'end') return
        if ('batch' in event) batches.push([schema, event.batch])
        else {
          schema = event.schema
          layoutOfSchema(schema, given)
        }
      })
      yield* batches
    }
  }
  for await (const chunk of chunks) {
    if (end - start > 2 * limits.maxBlockBytes)
      throw new MarcError('LIMIT_EXCEEDED', `a batch is larger than maxBlockBytes (${limits.maxBlockBytes})`)
    if (end + chunk.length > buffer.length) {
      // Batches are views of the buffer, so it is never written over.
      const rest = buffer.subarray(start, end)
      buffer = new Uint8Array(2 * (rest.length + chunk.length))
      buffer.set(rest)
      start = 0
      end = rest.length
    }
    buffer.set(chunk, end)
    end += chunk.length
    yield* take(false)
  }
  yield* take(true)
}
