import { type Limits, MarcError } from '@mrrc/core'
import { CompressionType, type Data, type DataType, type Field, type Vector } from 'apache-arrow'
import type { RecordBatch } from 'apache-arrow/ipc/metadata/message'
import { decompress as expandZstd } from 'fzstd'
import { expandLz4Frame } from './lz4.js'
import { refusingAsMalformed } from './message.js'
import { SkippingLoader } from './opaque-types.js'

const NOT_COMPRESSED = -1

/** The columns in a batch's body. Their content is checked when it is read. */
export function loadBody(
  header: RecordBatch,
  body: Uint8Array,
  types: (Field | DataType)[],
  dictionaries: Map<number, Vector>,
  { maxBlockBytes }: Limits,
): Data[] {
  return refusingAsMalformed('a batch', () => {
    let room = maxBlockBytes
    const claim = (size: number): number => {
      room -= size
      if (room < 0)
        throw new MarcError('LIMIT_EXCEEDED', `a batch is larger than maxBlockBytes (${maxBlockBytes})`)
      return size
    }
    const buffers = header.buffers.map(({ offset, length }) => {
      if (offset < 0 || length < 0 || offset + length > body.length)
        throw new Error('a buffer lies outside it')
      const stored = body.subarray(offset, offset + length)
      if (header.compression && length > 0) return expand(stored, header.compression.type, claim)
      claim(length)
      return aligned(stored)
    })
    if (header.variadicBufferCounts.some((count) => count > buffers.length))
      throw new Error('it declares buffers that it lacks')
    return new SkippingLoader(
      buffers,
      header.nodes,
      header.buffers,
      dictionaries,
      undefined!,
      header.variadicBufferCounts,
    ).visitMany(types)
  })
}

/** Typed arrays cannot start just anywhere, and a chunk's bytes can. */
function aligned(bytes: Uint8Array): Uint8Array {
  return bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes)
}

function expand(stored: Uint8Array, type: CompressionType, claim: (size: number) => number): Uint8Array {
  const size = Number(new DataView(stored.buffer, stored.byteOffset, stored.length).getBigInt64(0, true))
  const content = stored.subarray(8)
  if (size === NOT_COMPRESSED) return aligned(content)
  const target = new Uint8Array(claim(size))
  if (type === CompressionType.ZSTD) expandZstd(content, target)
  else if (expandLz4Frame(content, target) !== size) throw new Error('a buffer is shorter than it declares')
  return target
}
