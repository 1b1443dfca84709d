// The IPC stream and file formats (Arrow Columnar Format, "Serialization and Interprocess Communication").
import type { BlockEncoder, EncodeContext } from '@mrrc/core'
import { expectOneOf } from '@mrrc/core/tools'
import { FileBlock, Footer } from 'apache-arrow/ipc/metadata/file'
import type { TableOptions } from '../schema.js'
import { BatchWriter } from '../write/batch-writer.js'

export interface ArrowWriteOptions extends TableOptions {
  /** The IPC format. Default: `file`. */
  ipc?: 'file' | 'stream'
}

export const FILE_MAGIC = 'ARROW1'
/** The marker and the length that come before a message. A length of 0 ends the stream. */
const PREFIX_LENGTH = 8
const BATCH_ROWS = 2 ** 16

export function createEncoder(context: EncodeContext, options: ArrowWriteOptions): BlockEncoder {
  const isFile = expectOneOf('ipc', options.ipc, ['file', 'stream']) !== 'stream'
  const writer = new BatchWriter(context, options, BATCH_ROWS)
  const empty = writer.emptyStream()
  const schemaLength = empty.length - PREFIX_LENGTH
  const blocks: FileBlock[] = []
  let position = PREFIX_LENGTH + schemaLength
  return {
    start(out) {
      if (isFile) out.writeText(`${FILE_MAGIC}\0\0`)
      out.writeBytes(empty.subarray(0, schemaLength))
    },
    add: (record) => writer.add(record),
    isFull: () => writer.isFull(),
    seal: () => writer.takeStream().subarray(schemaLength, -PREFIX_LENGTH),
    place(message) {
      const headLength = PREFIX_LENGTH + new DataView(message.buffer, message.byteOffset).getInt32(4, true)
      if (isFile) blocks.push(new FileBlock(headLength, message.length - headLength, position))
      position += message.length
      return message
    },
    end(out) {
      out.writeBytes(empty.subarray(schemaLength))
      if (!isFile) return
      const footer = Footer.encode(new Footer(writer.schema, undefined, blocks, []))
      out.writeBytes(footer)
      out.writeBytes(new Uint8Array(Int32Array.of(footer.length).buffer))
      out.writeText(FILE_MAGIC)
    },
  }
}
