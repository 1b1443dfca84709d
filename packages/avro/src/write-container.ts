// Object container files (Avro 1.12, "Object Container Files"). avsc writes them only through Node streams.
import type { BlockEncoder } from '@mrrc/core'
import { ByteWriter, expectOneOf } from '@mrrc/core/tools'
import { COMPRESSIONS } from './compression.js'
import { avroSchema } from './schema.js'
import { writeCount, writeDatum } from './write-datum.js'

export interface ContainerOptions {
  /** How a file's blocks are compressed. Default: `null`, which is not at all. */
  compression?: 'null' | 'deflate' | 'snappy'
}

const BLOCK_BYTES = 256 * 1024
/** Fixed, so that the same records make the same file. No UTF-8 text can hold these bytes. */
export const SYNC: Buffer = /* @__PURE__ */ Buffer.from('fe8d41c09bf7126af8b3c1e55dff07a4', 'hex')

export function createContainerEncoder(options: ContainerOptions): BlockEncoder {
  const name = expectOneOf('compression', options.compression, ['null', 'deflate', 'snappy']) ?? 'null'
  const block = new ByteWriter()
  const sealed = new ByteWriter()
  let count = 0
  return {
    start(out) {
      out.writeText('Obj\x01')
      writeLong(out, 2)
      for (const text of ['avro.schema', avroSchema, 'avro.codec', name]) writeSized(out, Buffer.from(text))
      writeLong(out, 0)
      out.writeBytes(SYNC)
    },
    add(record) {
      writeDatum(record, block)
      count++
    },
    isFull: () => block.length >= BLOCK_BYTES,
    seal() {
      writeLong(sealed, count)
      writeSized(sealed, COMPRESSIONS[name].compress(block.bytes.subarray(0, block.length)))
      sealed.writeBytes(SYNC)
      block.length = count = 0
      return sealed.take()
    },
  }
}

function writeLong(out: ByteWriter, value: number): void {
  out.reserve(10)
  out.length = writeCount(out.bytes, out.length, value)
}

function writeSized(out: ByteWriter, bytes: Uint8Array): void {
  writeLong(out, bytes.length)
  out.writeBytes(bytes)
}
