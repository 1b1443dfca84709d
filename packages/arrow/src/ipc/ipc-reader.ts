import { type Limits, MarcError } from '@mrrc/core'
import { decodeLatin1 } from '@mrrc/core/tools'
import { Schema, Vector } from 'apache-arrow'
import { DictionaryBatch, type RecordBatch } from 'apache-arrow/ipc/metadata/message'
import type { Batch } from '../read/table-reader.js'
import { FILE_MAGIC } from './encode.js'
import { loadBody } from './load-body.js'
import { decodeMessageHead, type MessageHead, refusingAsMalformed } from './message.js'

const CONTINUATION = -1
const FILE_HEAD_LENGTH = 8

export type IpcEvent = { schema: Schema } | { batch: Batch } | 'end'

/**
 * Reads an IPC file or stream from front to back. apache-arrow's own reader needs all of a file at once, and
 * does not notice a stream that was cut between two batches.
 */
export class IpcReader {
  #place: 'start' | 'messages' | 'footer' | 'done' = 'start'
  #isFile = false
  #schema: Schema | undefined
  readonly #dictionaries = new Map<number, Vector>()
  /** The file format lets dictionaries follow the batches that use them. */
  #waiting: [RecordBatch, Uint8Array][] = []

  constructor(private readonly limits: Limits) {}

  /** Takes one message from the front of `bytes`. Returns how much it used, which is 0 if it needs more. */
  next(bytes: Uint8Array, atEnd: boolean, emit: (event: IpcEvent) => void): number {
    const used = this.#place === 'footer' ? this.#readFooter(bytes, atEnd) : this.#readMessage(bytes, emit)
    if (used === 0 && atEnd && (this.#place !== 'done' || bytes.length > 0)) {
      throw new MarcError('TRUNCATED', 'the Arrow data ends before its end marker; it was probably cut short')
    }
    return used
  }

  #readMessage(bytes: Uint8Array, emit: (event: IpcEvent) => void): number {
    if (bytes.length < 8) return 0
    if (this.#place === 'done')
      throw new MarcError('MALFORMED', 'more bytes follow the end of the Arrow data')
    if (this.#place === 'start' && decodeLatin1(bytes, 0, FILE_MAGIC.length) === FILE_MAGIC) {
      this.#isFile = true
      this.#place = 'messages'
      return FILE_HEAD_LENGTH
    }
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    if (view.getInt32(0, true) !== CONTINUATION) return this.#readUnmarked(bytes, view, emit)
    this.#place = 'messages'
    const headEnd = 8 + this.#checkSize(view.getUint32(4, true))
    if (headEnd === 8) this.#end(emit)
    if (headEnd === 8 || headEnd > bytes.length) return headEnd === 8 ? 8 : 0
    const head = decodeMessageHead(bytes.subarray(8, headEnd))
    const end = headEnd + this.#checkSize(head.bodyLength)
    if (end > bytes.length) return 0
    this.#accept(head, bytes.subarray(headEnd, end), emit)
    return end
  }

  #readUnmarked(bytes: Uint8Array, view: DataView, emit: (event: IpcEvent) => void): number {
    if (this.#place === 'start')
      throw new MarcError('WRONG_FORMAT', 'not Arrow IPC: expected "ARROW1" or the marker FF FF FF FF')
    if (this.#schema)
      throw new MarcError('MALFORMED', 'expected the marker FF FF FF FF before an Arrow message')
    // Some writers pad a file's head to 64 bytes.
    if (view.getBigInt64(0) === 0n) return 8
    // Polars writes a file's schema without its marker and length, so it ends where the next message starts.
    for (let end = 8; end + 4 <= bytes.length; end += 4) {
      if (view.getInt32(end) !== CONTINUATION) continue
      this.#accept(decodeMessageHead(bytes.subarray(0, end)), bytes.subarray(0, 0), emit)
      return end
    }
    return 0
  }

  #checkSize(size: number): number {
    const { maxBlockBytes } = this.limits
    if (size > maxBlockBytes)
      throw new MarcError('LIMIT_EXCEEDED', `a batch is larger than maxBlockBytes (${maxBlockBytes})`)
    return size
  }

  #accept({ header }: MessageHead, body: Uint8Array, emit: (event: IpcEvent) => void): void {
    const schema = this.#schema
    if (header instanceof Schema !== (schema === undefined))
      throw new MarcError('MALFORMED', 'expected one schema, before any batch')
    if (header instanceof Schema) {
      this.#schema = header
      emit({ schema: header })
      return
    }
    if (header instanceof DictionaryBatch) {
      const type = schema!.dictionaries.get(header.id)
      if (!type) throw new MarcError('MALFORMED', 'a dictionary belongs to no column')
      const values = loadBody(header.data, body, [type], this.#dictionaries, this.limits)
      const earlier = header.isDelta ? (this.#dictionaries.get(header.id)?.data ?? []) : []
      this.#dictionaries.set(
        header.id,
        refusingAsMalformed('a dictionary', () => new Vector([...earlier, ...values])),
      )
    } else this.#waiting.push([header, body])
    if (this.#dictionaries.size < schema!.dictionaries.size) return
    for (const [batch, bytes] of this.#waiting.splice(0)) {
      emit({
        batch: {
          length: batch.length,
          children: loadBody(batch, bytes, schema!.fields, this.#dictionaries, this.limits),
        },
      })
    }
  }

  #end(emit: (event: IpcEvent) => void): void {
    if (!this.#schema || this.#waiting.length > 0)
      throw new MarcError('MALFORMED', 'the Arrow data lacks its schema or a dictionary')
    this.#place = this.#isFile ? 'footer' : 'done'
    emit('end')
  }

  /** The footer only repeats what has been read, but a file without it is not whole. */
  #readFooter(bytes: Uint8Array, atEnd: boolean): number {
    const tailAt = bytes.length - FILE_MAGIC.length
    if (!atEnd || tailAt < 4 || decodeLatin1(bytes, tailAt, bytes.length) !== FILE_MAGIC) return 0
    const footerLength = new DataView(bytes.buffer, bytes.byteOffset).getInt32(tailAt - 4, true)
    if (tailAt - 4 - footerLength >= 64)
      throw new MarcError('MALFORMED', 'more bytes follow the end of the Arrow file')
    this.#place = 'done'
    return bytes.length
  }
}
