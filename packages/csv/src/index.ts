import { type Codec, defineCodec, type TextReadOptions } from '@mrrc/core'
import { createTranscoder } from '@mrrc/core/tools'
import { type CsvWriteOptions, createEncoder } from './encode.js'
import { headerBytes } from './header.js'
import { parseRecord } from './parse.js'
import { type RecordState, Splitter } from './split.js'

export type { CsvWriteOptions }

/** MARC as a lossless long table, with a row for each leader, control field and subfield. */
export const csv: Codec<TextReadOptions, CsvWriteOptions> = /* @__PURE__ */ defineCodec<
  TextReadOptions,
  CsvWriteOptions,
  RecordState
>({
  name: 'csv',
  mediaType: 'text/csv',
  extensions: ['.csv'],
  decoder(context, { encoding }) {
    const transcode = createTranscoder({ encoding })
    const splitter = new Splitter(context.limits)
    let firstByte: number | undefined
    return {
      transcode(chunk, atEnd) {
        firstByte ??= chunk[0]
        // Byte order marks start with these.
        splitter.knowsEncoding ||= encoding !== undefined || [0xef, 0xfe, 0xff].includes(firstByte ?? 0)
        return transcode(chunk, atEnd)
      },
      split: (input) => splitter.split(input),
      parse: (frame) => parseRecord(frame, context),
      headerOf: ({ state }) => state && headerBytes(state.layout),
    }
  },
  encoder: createEncoder,
  threads: { module: import.meta.url, takesBareRecords: true },
})
