import type { ByteSource } from '@mrrc/core'
import { type FormatEntry, formatToRead } from '@mrrc/formats'
import { BROWSER_FORMATS } from '../formats.js'

const HEAD_BYTES = 64 * 1024

/** `onRead` is told how much of the file has been read, where the format reads it in order. */
export async function openFile(
  file: File,
  onRead: (share: number) => void,
): Promise<{ format: FormatEntry; source: ByteSource }> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer())
  const isGzip = first === 0x1f && second === 0x8b
  const content = isGzip
    ? await new Response(file.stream().pipeThrough(new DecompressionStream('gzip'))).blob()
    : file
  const format = formatToRead(new Uint8Array(await content.slice(0, HEAD_BYTES).arrayBuffer()), file.name)
  if (first === 0x50 && second === 0x4b && format.name === 'marc')
    throw new Error('this is a zip archive; unpack it, and open a file from it')
  if (!BROWSER_FORMATS.includes(format))
    throw new Error(`${format.name} cannot be read in a browser; use mrrc convert`)

  // Awaiting each slice lets the worker answer the page while it reads.
  async function* slices(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < content.size; at += 2 ** 20) {
      onRead(at / content.size)
      yield new Uint8Array(await content.slice(at, at + 2 ** 20).arrayBuffer())
    }
  }
  return { format, source: format.name === 'parquet' ? content : slices() }
}
