// yauzl checks sizes but not checksums, and believes a directory whose entries overlap.
import { type AsyncInput, type Limits, MarcError, type RandomAccess } from '@mrrc/core'
import { checkInflation } from '@mrrc/core/internal'
import type { Member } from '@mrrc/core/node/internal'
import type { Entry, ZipFile } from 'yauzl'

const READ_BYTES = 256 * 1024

async function* chunksOf(file: RandomAccess, start: number, end: number): AsyncGenerator<Buffer> {
  for (let at = start; at < Math.min(end, file.size); at += READ_BYTES) {
    const { buffer, byteOffset, length } = await file.read(at, Math.min(end, at + READ_BYTES))
    yield Buffer.from(buffer, byteOffset, length)
  }
}

export async function* zipMembers(input: AsyncInput, limits: Limits): AsyncGenerator<Member> {
  // Loaded here, since most jobs meet no archive.
  const [{ default: yauzl }, { Readable }] = await Promise.all([import('yauzl'), import('node:stream')])
  const file = await input.randomAccess()
  const reader = new (class extends yauzl.RandomAccessReader {
    override _readStreamForRange = (start: number, end: number) =>
      Readable.from(chunksOf(file, start, end), { objectMode: false })
  })()
  try {
    // Names are only shown, so one such as ../x, which yauzl would refuse in decoding it, is harmless.
    const zip = await yauzl.fromRandomAccessReaderPromise(reader, file.size, {
      decodeStrings: false,
      autoClose: false,
    })
    let storedBytes = 0
    for await (const entry of zip.eachEntry()) {
      storedBytes += entry.compressedSize
      if (storedBytes > file.size) throw new Error('its members overlap')
      const name = yauzl.getFileNameLowLevel(
        entry.generalPurposeBitFlag,
        entry.fileNameRaw,
        entry.extraFields,
        false,
      )
      if (!name.endsWith('/')) yield { name, content: { input: contentOf(zip, entry, limits) } }
    }
  } catch (error) {
    if (isOfTheSystem(error)) throw error
    const { message } = error as Error
    if (!/central directory record signature not found/i.test(message))
      throw new MarcError('MALFORMED', `the zip archive is damaged (${message})`)
    throw new MarcError(
      'TRUNCATED',
      'the zip archive has no directory at its end; it was probably cut short in transfer',
    )
  }
}

async function* contentOf(zip: ZipFile, entry: Entry, limits: Limits): AsyncGenerator<Uint8Array> {
  if (entry.isEncrypted())
    throw new MarcError('UNSUPPORTED', 'it is encrypted; unzip it with its password first')
  if (entry.compressionMethod !== 0 && entry.compressionMethod !== 8)
    throw new MarcError(
      'UNSUPPORTED',
      `it is compressed by zip's method ${entry.compressionMethod}, not deflate; unzip it first`,
    )
  checkInflation(entry.compressedSize, entry.uncompressedSize, limits)
  const { crc32 } = await import('node:zlib')
  let checksum = 0
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum)
      yield chunk
    }
  } catch (error) {
    if (isOfTheSystem(error)) throw error
    throw new MarcError('MALFORMED', `its zip data is damaged (${(error as Error).message})`)
  }
  if (checksum !== entry.crc32)
    throw new MarcError('MALFORMED', 'it fails its zip checksum, so the records read from it may be altered')
}

function isOfTheSystem(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).syscall !== undefined
}
