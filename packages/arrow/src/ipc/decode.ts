import type { DecodeContext, Decoder, Frame, Limits } from '@mrrc/core'
import type { Schema } from 'apache-arrow'
import {
  type Batch,
  layoutOfSchema,
  parseTableFrame,
  type Rebuild,
  TableReader,
  type TableReadOptions,
} from '../read/table-reader.js'
import { IpcReader } from './ipc-reader.js'

export function createDecoder(context: DecodeContext, options: TableReadOptions): Decoder<Rebuild> {
  const messages = new IpcReader(context.limits)
  const table = new TableReader(context, options)
  let schema: Schema
  return {
    readsBlocks: true,
    parse: parseTableFrame,
    split(input) {
      const mark = (frames: Frame<Rebuild>[]): void => {
        for (const frame of frames) input.frame(0, 0, frame)
      }
      try {
        return messages.next(input.bytes, input.atEnd, (event) => {
          if (event === 'end') mark(table.end())
          else if ('batch' in event) mark(table.push(schema, event.batch))
          else {
            schema = event.schema
            layoutOfSchema(schema)
          }
        })
      } catch (error) {
        mark(table.end(error))
        throw error
      }
    },
  }
}

/** The batches of a whole IPC stream. */
export function readIpcBatches(bytes: Uint8Array, limits: Limits): [Schema, Batch][] {
  const messages = new IpcReader(limits)
  const batches: [Schema, Batch][] = []
  let schema: Schema
  for (let at = 0; at < bytes.length; ) {
    at += messages.next(bytes.subarray(at), true, (event) => {
      if (event === 'end') return
      if ('batch' in event) batches.push([schema, event.batch])
      else schema = event.schema
    })
  }
  return batches
}
