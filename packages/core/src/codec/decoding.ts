// What every kind of decoder is given.
import type { Context } from '../context/context.js'
import type { MarcError, MarcWarning, Place } from '../errors.js'
import type { RecordData } from '../record/field.js'

/** The bytes of one record: `bytes[start..end)`. They never change, so a record may keep them. */
export interface Frame<State = undefined> {
  readonly bytes: Uint8Array
  readonly start: number
  readonly end: number
  /** Where `start` lies in the input, if it lies there. */
  readonly offset?: number
  readonly line?: number
  /** What else `parse` needs to know. */
  readonly state: State
}

export interface DecodeContext extends Context {
  /** `parse` sets this once it knows the record's 001, so that an error can name it. */
  controlNumber: string | undefined
  /** `parse` sets this where each record has an encoding of its own. */
  encoding?: string
  /** Decodes UTF-8. Bad bytes are an error, or U+FFFD and a warning under `lenient`. */
  text(bytes: Uint8Array, start: number, end: number, place?: Place): string
  /** Counts this record under a name, for `onTally`. It is for what is no warning alone, but adds up in a file. */
  tally(name: string): void
}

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
  /**
   * Yields the records of the input. An error among them stands for one that cannot be read, and a warning
   * tells of something between records. Throwing ends the reading.
   */
  frames(
    input: AsyncInput,
  ): AsyncIterable<(Frame<State> | MarcError | Pick<MarcWarning, 'code' | 'reason'>)[]>
  parse(frame: Frame<State>): RecordData
  /** As for a `Decoder`. */
  headerOf?(frame: Frame<State | undefined>): Uint8Array | undefined
}
