import { MarcError } from '@mrrc/core'
import { MessageHeader, type Schema } from 'apache-arrow'
import { DictionaryBatch as FlatDictionaryBatch } from 'apache-arrow/fb/dictionary-batch'
import { Message as FlatMessage } from 'apache-arrow/fb/message'
import { RecordBatch as FlatRecordBatch } from 'apache-arrow/fb/record-batch'
import { Schema as FlatSchema } from 'apache-arrow/fb/schema'
import { DictionaryBatch, RecordBatch } from 'apache-arrow/ipc/metadata/message'
import { ByteBuffer } from 'flatbuffers'
import { decodeSchema } from './opaque-types.js'

export interface MessageHead {
  header: Schema | RecordBatch | DictionaryBatch
  bodyLength: number
}

/** FlatBuffers reads past its bytes as zeros, so a false count or a cycle would fill the heap. */
class CheckedBuffer extends ByteBuffer {
  #readsLeft = 1000 + 20 * this.capacity()

  override readInt32(offset: number): number {
    if (offset < 0 || offset + 4 > this.capacity() || this.#readsLeft-- < 0)
      throw new Error('it points outside itself')
    return super.readInt32(offset)
  }
}

export function decodeMessageHead(bytes: Uint8Array): MessageHead {
  return refusingAsMalformed('a message', () => {
    const message = FlatMessage.getRootAsMessage(new CheckedBuffer(bytes))
    const bodyLength = Number(message.bodyLength())
    if (bodyLength < 0) throw new Error('its length is negative')
    const version = message.version()
    switch (message.headerType()) {
      case MessageHeader.Schema:
        return { bodyLength, header: decodeSchema(message.header(new FlatSchema()), version) }
      case MessageHeader.RecordBatch:
        return { bodyLength, header: RecordBatch.decode(message.header(new FlatRecordBatch()), version) }
      case MessageHeader.DictionaryBatch:
        return {
          bodyLength,
          header: DictionaryBatch.decode(message.header(new FlatDictionaryBatch()), version),
        }
      default:
        throw new Error('it is not a schema or a batch')
    }
  })
}

/** apache-arrow checks little, and fails on damage with any kind of error. */
export function refusingAsMalformed<Result>(what: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (error instanceof MarcError) throw error
    throw new MarcError('MALFORMED', `${what} in the Arrow data is damaged: ${(error as Error).message}`)
  }
}
