/// <reference path="./snappyjs.d.ts" />
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib'
import { MarcError } from '@mrrc/core'
import { ByteCursor } from '@mrrc/core/tools'
import snappy from 'snappyjs'
import { expandZstandard } from './zstandard.js'

export interface Compression {
  /** Absent if it is only read. */
  compress?(block: Uint8Array): Uint8Array
  /** May throw the library's own errors. */
  expand(block: Uint8Array, maxBytes: number): Uint8Array
}

/** Three bytes of Snappy stand for 64 at most. */
const MOST_SNAPPY_RATIO = 22

export const COMPRESSIONS = {
  null: { compress: (block) => block, expand: (block) => block },

  deflate: {
    compress: (block) => deflateRawSync(block),
    expand: (block, maxBytes) =>
      inflateRawSync(block, { maxOutputLength: Math.min(maxBytes, 2 ** 31 - 1), chunkSize: 256 * 1024 }),
  },

  // Avro follows each Snappy block with the CRC-32 of its content.
  snappy: {
    compress(block) {
      const checksum = Buffer.alloc(4)
      checksum.writeUInt32BE(crc32(block))
      return Buffer.concat([snappy.compress(block), checksum])
    },
    expand(block, maxBytes) {
      const declared = new ByteCursor(block, 0, block.length).varint()
      if (declared > maxBytes) throw blockTooLarge(maxBytes)
      if (declared > block.length * MOST_SNAPPY_RATIO) throw new Error('it declares more than it can hold')
      const content = snappy.uncompress(block.subarray(0, -4))
      if (crc32(content) !== Buffer.from(block.subarray(-4)).readUInt32BE())
        throw new Error('its checksum is wrong')
      return content
    },
  },

  zstandard: {
    expand(block, maxBytes) {
      let room = maxBytes
      return expandZstandard(block, (size) => {
        room -= size
        if (room < 0) throw blockTooLarge(maxBytes)
      })
    },
  },
} satisfies Record<string, Compression>

export function expandBlock(compression: Compression, block: Uint8Array, maxBytes: number): Uint8Array {
  try {
    return compression.expand(block, maxBytes)
  } catch (error) {
    if (error instanceof MarcError) throw error
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw blockTooLarge(maxBytes)
    throw new MarcError('MALFORMED', `the block cannot be decompressed: ${(error as Error).message}`)
  }
}

export function blockTooLarge(maxBytes: number): MarcError {
  return new MarcError('LIMIT_EXCEEDED', `a block is larger than maxBlockBytes (${maxBytes})`)
}
