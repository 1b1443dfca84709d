import { iso2709, type StreamingCodec } from '@mrrc/core'

export interface FormatEntry {
  name: string
  aliases?: readonly string[]
  summary: string
  /** The first format with an extension is the one that it selects. */
  extensions: readonly string[]
  /** Whether it is fit for a terminal. */
  isText?: boolean
  /** Tested on the start of the input, which has one character for each byte (see detect.ts). */
  signature?: RegExp
  /** The flags of output.ts that it takes, beyond those that every format does. */
  flags?: readonly string[]
  /** Options for writing that an extension implies. */
  optionsByExtension?: Record<string, object>
  load(): Promise<StreamingCodec>
}

/** To add a format, add an entry. Signatures are tried in this order. */
export const FORMATS: readonly FormatEntry[] = [
  {
    name: 'marc',
    aliases: ['iso2709', 'mrc'],
    summary: 'ISO 2709, in UTF-8 or MARC-8',
    extensions: ['.mrc', '.marc', '.dat', '.iso'],
    signature: /^[\0\s]*\d{5}[^\n]{19}[^\n]{3}\d{9}/,
    flags: ['output-encoding', 'oversize'],
    load: async () => iso2709,
  },
  {
    name: 'cbor',
    summary: 'a CBOR sequence',
    extensions: ['.cbor'],
    signature: /^(?:\xd9\xd9\xf7|(?:[\x80-\x9f][\s\S]{0,8})?[\xa1-\xbf][\s\S]{0,2}\x66(?:leader|fields))/,
    flags: ['self-describe'],
    load: async () => (await import('@mrrc/cbor')).cbor,
  },
  {
    name: 'avro',
    summary: 'an Avro container file',
    extensions: ['.avro'],
    signature: /^Obj\x01/,
    flags: ['compression'],
    load: async () => (await import('@mrrc/avro')).avro,
  },
  {
    name: 'protobuf',
    summary: 'length-delimited Protocol Buffers',
    extensions: ['.pb'],
    signature: /^[\x80-\xff]{0,3}[\0-\x7f]\x0a\x18/,
    load: async () => (await import('@mrrc/protobuf')).protobuf,
  },
]
