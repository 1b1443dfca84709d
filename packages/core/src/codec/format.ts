// What a format supplies. It does no I/O: `defineCodec` derives streaming, positions and the error policy.

import type { ByteWriter } from '../bytes/byte-writer.js'
import type { Context } from '../context/context.js'
import type { MarcError, MarcErrorCode, Place } from '../errors.js'
import type { RecordData } from '../record/field.js'
import type { MarcRecord } from '../record/marc-record.js'
import type { DecodeContext, Frame } from './decoding.js'
import type { TableFormat } from './table-parts.js'

export type { DecodeContext, Frame }

export interface FrameDetails<State> {
  /** Where the record lies, if not in the input's own bytes: a decompressed block, say. */
  bytes?: Uint8Array
  line?: number
  state?: State
}

/** The unread input, and the means to say what is in it. */
export interface Input<State = undefined> {
  readonly bytes: Uint8Array
  /** Where `bytes[0]` lies in the whole input. */
  readonly offset: number
  /** True when no more bytes will come. */
  readonly atEnd: boolean
  /** Marks one record. */
  frame(start: number, end: number, details?: FrameDetails<State>): void
  /** Only where the job takes runs: marks ISO 2709 records that `parse` would read with nothing to report. */
  readonly pass?: (start: number, end: number, count: number) => void
  /** Marks bytes that stand for one record which cannot be read. */
  reject(start: number, end: number, error: MarcError): void
  /** Reports something between records. */
  warn(code: MarcErrorCode, reason: string, place?: Place): void
  /** The line of a position, in text. It is quick when positions are asked for in order. */
  lineAt(position: number): number
}

export interface Decoder<State = undefined> {
  /**
   * Marks the whole records at the front of the input and returns how many bytes it used. It is called
   * again with the rest, until it uses none, and then when more has come. Bytes left at the end are reported
   * as a truncated record. Throwing `MarcError` ends the reading.
   */
  split(input: Input<State>): number
  /** Reads one record. Throwing `MarcError` rejects it. The result is checked, so it may be faulty. */
  parse(frame: Frame<State>): RecordData
  /**
   * What a file must start with for this frame's bytes to be read again; it becomes an error's `rawHeader`.
   * Bytes that `split` rejected have no state: give that error its own `rawHeader` if it depends on one.
   */
  headerOf?(frame: Frame<State | undefined>): Uint8Array | undefined
  /**
   * Turns each chunk into the bytes that `split` sees; see `createTranscoder`. A decoder that has it reads
   * text, and its frames get their line numbers without asking.
   */
  transcode?(chunk: Uint8Array, atEnd: boolean): Uint8Array
  /** Set if `split` waits for whole blocks of records, so that `maxBlockBytes` bounds the wait. */
  readonly readsBlocks?: boolean
}

export interface EncodeContext extends Context {
  /** How many records have been written before this one. */
  readonly index: number
}

interface EncoderEnds {
  start?(out: ByteWriter): void
  end?(out: ByteWriter): void
}

export interface RowEncoder extends EncoderEnds {
  /** Writes a checked record. Throwing `MarcError` rejects it, and takes back what it wrote. */
  write(record: MarcRecord, out: ByteWriter): void
}

/** For containers that compress or lay out many records together. */
export interface BlockEncoder extends EncoderEnds {
  /** Adds a checked record to the open block. If it throws, it must leave the block as it was. */
  add(record: MarcRecord): void
  isFull(): boolean
  /** Closes the open block, which is never empty, and gives up its bytes. */
  seal(): Uint8Array
  /** Sees each sealed block, perhaps from another thread, in its turn. Returns the bytes to write for it. */
  place?(block: Uint8Array): Uint8Array
}

export type Encoder = RowEncoder | BlockEncoder

export interface FormatInfo {
  readonly name: string
  readonly mediaType: string
  /** With the dot, the usual one first. */
  readonly extensions: readonly string[]
}

/** What lets a format run on worker threads. */
export interface Threading {
  /** The URL of a module that exports the codec: `import.meta.url`, as a rule. */
  module: string
  /** False if `parse` needs more than its frame, or a frame's state cannot be cloned. */
  parse?: boolean
  /** False if writing a record depends on earlier ones, other than through `context.index`. */
  write?: boolean
  /** How much input a thread should take at a time when it writes this format. Default: 512 KiB. */
  batchBytes?: number
  /** True if writing costs little more than a copy. ISO 2709 input then starts no workers on two cores. */
  isQuick?: boolean
  /** True if reading costs as little, so that this format's input starts no workers there either. */
  readsQuickly?: boolean
  /** True if the encoder never spreads a record, clones it or puts it in a Proxy. Such records are cheaper to make. */
  takesBareRecords?: boolean
}

export interface Format<ReadOptions = object, WriteOptions = object, State = undefined> extends FormatInfo {
  /** For a format whose records may be spread over several files. The functions for files then read by it. */
  table?: TableFormat
  decoder(context: DecodeContext, options: ReadOptions): Decoder<State>
  encoder(context: EncodeContext, options: WriteOptions): Encoder
  /** For `decodeRecord` and `encodeRecord`, where one message is not simply a file of one record. */
  message?: Partial<Pick<Format<ReadOptions, WriteOptions>, 'decoder' | 'encoder'>>
  threads?: Threading
  /** Lets a file be read in shares. Both patterns are tested on text with one character for each byte. */
  shares?: {
    /** Matches the one byte after which a record surely starts, looking up to 1,000 bytes ahead. */
    boundary: RegExp
    /** What the file must start with. */
    head?: RegExp
  }
}
