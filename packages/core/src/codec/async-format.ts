// For a format whose library must load first, or cannot read without waiting.
import type { MarcError } from '../errors.js'
import type { RecordData } from '../record/field.js'
import type { DecodeContext, Decoder, Format, Frame } from './format.js'

export interface RandomAccess {
  readonly size: number
  read(start: number, end: number): Promise<Uint8Array>
}

/** Use one member or the other. */
export interface AsyncInput {
  /** A chunk is valid until the next one is asked for. */
  chunks: AsyncIterable<Uint8Array>
  /** Where the source can only be read in order, this first stores all of it. */
  randomAccess(): Promise<RandomAccess>
}

export interface AsyncDecoder<State = undefined> {
  /** Yields the records of the input. An error among them stands for one that cannot be read; throwing ends the reading. */
  frames(input: AsyncInput): AsyncIterable<(Frame<State> | MarcError)[]>
  parse(frame: Frame<State>): RecordData
}

export interface AsyncFormat<ReadOptions = object, WriteOptions = object, State = undefined>
  extends Omit<Format<ReadOptions, WriteOptions>, 'decoder' | 'message'> {
  decoder(context: DecodeContext, options: ReadOptions): AsyncDecoder<State>
  /** Awaited before the encoder starts. */
  ready?(): Promise<void>
}

export interface AnyFormat extends Omit<Format<object, object, unknown>, 'decoder'> {
  decoder(context: DecodeContext, options: object): Decoder<unknown> | AsyncDecoder<unknown>
  ready?(): Promise<void>
}
