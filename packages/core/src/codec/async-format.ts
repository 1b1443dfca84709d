// For a format whose library must load first, or cannot read without waiting.
import type { AsyncDecoder, AsyncInput, DecodeContext, RandomAccess } from './decoding.js'
import type { Decoder, Format } from './format.js'

export type { AsyncDecoder, AsyncInput, RandomAccess }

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
