import {
  type DecodeContext,
  type Decoder,
  type Frame,
  type Input,
  MarcError,
  type RecordData,
} from '@mrrc/core'
import { ByteCursor } from '@mrrc/core/tools'
import { blockTooLarge, type Compression, expandBlock } from './compression.js'
import { parseDatum } from './parse-datum.js'
import { type Header, readHeader, SYNC_LENGTH } from './read-header.js'
import { type WriterSchema, writerSchema } from './schema.js'
import { skipDatum } from './skip-datum.js'
import { SYNC } from './write-container.js'

/** A frame's state is an object so that a batch clones the schema once for its thread. */
export interface SchemaState {
  schema: string
  /** Whether the file has this package's sync marker. */
  isOwn: boolean
}

/** A leader alone is longer. A block of shorter records could hold hundreds of millions. */
const LEAST_RECORD_BYTES = 8

export class ContainerDecoder implements Decoder<SchemaState> {
  readonly readsBlocks = true
  #header: Header | undefined
  #state: SchemaState = { schema: '', isOwn: false }
  #compiled: { state: SchemaState; schema: WriterSchema } | undefined

  constructor(private readonly context: DecodeContext) {}

  /** Takes one header or one block. */
  split(input: Input<SchemaState>): number {
    const bytes = Buffer.from(input.bytes.buffer, input.bytes.byteOffset, input.bytes.length)
    // No block starts with "O", whose count would be negative, so here a second file has been joined on.
    if (this.#header && bytes.toString('latin1', 0, 4) !== 'Obj\x01')
      return this.#splitBlock(input, bytes, this.#header)

    const header = readHeader(bytes, 0, this.context.limits)
    if (!header && input.atEnd)
      throw new MarcError('TRUNCATED', 'the input ends before the end of the Avro header')
    if (!header) return 0
    this.#header = header
    this.#state = { schema: header.schema, isOwn: SYNC.equals(header.sync) }
    this.#schemaOf(this.#state)
    return header.end
  }

  parse({ bytes, start, end, state }: Frame<SchemaState>): RecordData {
    return parseDatum(bytes, start, end, this.#schemaOf(state), this.context, state.isOwn)
  }

  #schemaOf(state: SchemaState): WriterSchema {
    if (this.#compiled?.state !== state) this.#compiled = { state, schema: writerSchema(state.schema) }
    return this.#compiled.schema
  }

  #splitBlock(input: Input<SchemaState>, bytes: Buffer, { sync, compression }: Header): number {
    const { maxBlockBytes } = this.context.limits
    const head = new ByteCursor(bytes, 0, bytes.length)
    const count = head.varint() / 2
    const size = head.varint() / 2
    const end = head.at + size + SYNC_LENGTH
    if (size > maxBlockBytes) throw blockTooLarge(maxBlockBytes)
    if (bytes.length === 0 || (!input.atEnd && (size < 0 || end > bytes.length))) return 0

    if (
      !Number.isInteger(count) ||
      !Number.isInteger(size) ||
      !sync.equals(bytes.subarray(end - SYNC_LENGTH, end))
    ) {
      const next = bytes.indexOf(sync)
      if (next < 0 && !input.atEnd) return 0
      const used = next < 0 ? bytes.length : next + SYNC_LENGTH
      const isCut = next < 0 && (size < 0 || end > bytes.length)
      const reason = isCut ? 'the file is truncated inside a block' : 'a block does not end where it says'
      input.reject(
        0,
        used,
        new MarcError(isCut ? 'TRUNCATED' : 'MALFORMED', `${reason}, so its records cannot be read`),
      )
      return used
    }

    this.#frameRecords(input, head.at, head.at + size, count, compression)
    return end
  }

  #frameRecords(
    input: Input<SchemaState>,
    from: number,
    to: number,
    count: number,
    compression: Compression,
  ): void {
    let done = 0
    try {
      const stored = input.bytes.subarray(from, to)
      const content = expandBlock(compression, stored, this.context.limits.maxBlockBytes)
      const cursor =
        content === stored
          ? new ByteCursor(input.bytes, from, to)
          : new ByteCursor(content, 0, content.length)
      if (count > content.length / LEAST_RECORD_BYTES + 100)
        throw new MarcError('MALFORMED', `a block declares ${count} records, more than its bytes can hold`)
      const details = { bytes: content === stored ? undefined : content, state: this.#state }
      for (const schema = this.#schemaOf(this.#state); done < count; done++) {
        const start = cursor.at
        skipDatum(cursor, schema, this.context.limits)
        input.frame(start, cursor.at, details)
      }
      if (cursor.at < cursor.end)
        throw new MarcError('MALFORMED', `${cursor.end - cursor.at} bytes follow the last record of a block`)
    } catch (error) {
      if (!(error instanceof MarcError)) throw error
      const lost = count - done > 1 ? `; the last ${count - done} records of its block are lost` : ''
      input.reject(0, to + SYNC_LENGTH, new MarcError(error.code, error.reason + lost))
    }
  }
}
