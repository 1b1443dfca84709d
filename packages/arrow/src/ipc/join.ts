import type { Schema } from 'apache-arrow'
import { FileBlock, Footer } from 'apache-arrow/ipc/metadata/file'
import { FILE_MAGIC } from './encode.js'
import { decodeMessageHead } from './message.js'

/** The marker and the length that come before a message. */
const PREFIX_LENGTH = 8
const END = /* @__PURE__ */ Uint8Array.of(255, 255, 255, 255, 0, 0, 0, 0)

/** One IPC file or stream from whole streams that have the same schema, and no dictionaries. */
export async function* joinIpcStreams(
  streams: AsyncIterable<Uint8Array>,
  ipc: 'file' | 'stream',
): AsyncGenerator<Uint8Array> {
  const magic = new TextEncoder().encode(`${FILE_MAGIC}\0\0`)
  const blocks: FileBlock[] = []
  let schema: Schema | undefined
  let position = magic.length
  if (ipc === 'file') yield magic
  for await (const stream of streams) {
    const view = new DataView(stream.buffer, stream.byteOffset)
    for (let at = 0; at < stream.length - END.length; ) {
      const headLength = PREFIX_LENGTH + view.getInt32(at + 4, true)
      const { header, bodyLength } = decodeMessageHead(stream.subarray(at + PREFIX_LENGTH, at + headLength))
      const length = headLength + bodyLength
      if (at > 0) blocks.push(new FileBlock(headLength, bodyLength, position))
      if (at > 0 || !schema) {
        schema ??= header as Schema
        position += length
        yield stream.subarray(at, at + length)
      }
      at += length
    }
  }
  yield END
  if (ipc === 'stream') return
  const footer = Footer.encode(new Footer(schema!, undefined, blocks, []))
  yield* [footer, new Uint8Array(Int32Array.of(footer.length).buffer), magic.subarray(0, FILE_MAGIC.length)]
}
