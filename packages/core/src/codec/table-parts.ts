// For formats whose records are rows of a table, which may be spread over many files.
import type { MarcError } from '../errors.js'
import type { AsyncDecoder, AsyncInput, DecodeContext } from './decoding.js'

export interface PartsOptions {
  /** Whether files of Parquet or Arrow are parts of one table. Default: those of one folder, archive or glob are. */
  tables?: 'one' | 'separate'
}

export interface TablePart extends AsyncInput {
  file: string | undefined
  format: TableFormat
}

/** Space on disk, of which nothing is left after `close`. */
export interface Scratch {
  /** Returns where the bytes start. */
  append(bytes: Uint8Array): Promise<number>
  read(start: number, end: number): Promise<Uint8Array>
  close(): Promise<void>
}

export interface TableParts {
  /** A part is closed when the next is asked for. */
  parts: AsyncIterable<TablePart>
  /** The same object for all the tables that are read together. */
  reading: object
  /** Reports a file that is no part of the table after all. Undefined if the table is just one file. */
  onStranger: ((error: MarcError, part: TablePart) => void) | undefined
  openScratch(): Promise<Scratch>
}

export interface TableFormat {
  /** One file's rows, in a form that every table format's decoder takes. It may lack the columns `given`. */
  batches(input: AsyncInput, context: DecodeContext, options: object, given: string[]): AsyncIterable<unknown>
  decoder(table: TableParts, context: DecodeContext, options: object): AsyncDecoder<unknown>
}
