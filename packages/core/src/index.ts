// Records

// Writing a codec
export { ByteWriter, copyBytes } from './bytes/byte-writer.js'
export { Literal } from './bytes/literal.js'
export { decodeLatin1, decodeUtf8, isUtf8, wordsOf } from './bytes/native.js'
export { ByteCursor, varintSize, writeVarint } from './bytes/varint.js'
export { headingOf, seeAlsoOf, seeFromOf } from './cataloguing/authority.js'
export {
  type Contributor,
  contributorsOf,
  filingTitleOf,
  isbnsOf,
  issnsOf,
  languageOf,
  type Publication,
  publicationOf,
  type Subject,
  subjectsOf,
  titleOf,
} from './cataloguing/bibliographic.js'
export { type CrosswalkOptions, expectBibliographic, reportOmitted } from './cataloguing/crosswalk.js'
export { type FixedData, fixedDataOf } from './cataloguing/fixed-data.js'
export { callNumberOf, type Location, linkedRecordOf, locationOf } from './cataloguing/holdings.js'
export { type Leader, leaderOf, type Material } from './cataloguing/leader.js'
export { type ScriptPair, scriptPairsOf } from './cataloguing/scripts.js'
export { trimPunctuation } from './cataloguing/subfields.js'
export { validateRecord } from './cataloguing/validate.js'
// ISO 2709 and MARC-8
export { decodeMarc8 } from './charsets/decode.js'
export { encodeMarc8 } from './charsets/encode.js'
export type { AsyncDecoder, AsyncFormat, AsyncInput, RandomAccess } from './codec/async-format.js'
export type { Context } from './codec/context.js'
export { type AsyncCodec, defineAsyncCodec } from './codec/define-async-codec.js'
// Using a codec
export type { Codec, StreamingCodec } from './codec/define-codec.js'
export { defineCodec } from './codec/define-codec.js'
export type {
  BlockEncoder,
  DecodeContext,
  Decoder,
  EncodeContext,
  Format,
  Frame,
  Input,
  RowEncoder,
} from './codec/format.js'
export type { CodecOptions, Limits, Strictness } from './codec/options.js'
export { DEFAULT_LIMITS, expectOneOf } from './codec/options.js'
export type { RecordStream } from './codec/record-stream.js'
export type { ByteSource } from './codec/source.js'
export { splitWhole } from './codec/split-whole.js'
export type { RecordSource } from './codec/writing.js'
// Errors
export { MarcError, type MarcErrorCode, type MarcWarning, type Place, quote, showControls } from './errors.js'
export { iso2709 } from './iso2709/codec.js'
export type { Iso2709ReadOptions } from './iso2709/decode.js'
export type { Iso2709WriteOptions } from './iso2709/encode.js'
export { RecordAssembler } from './record/assembler.js'
export { controlField, dataField } from './record/build.js'
export { checkRecord } from './record/check.js'
export type { ControlField, DataField, Field, RecordData, Subfield } from './record/field.js'
export { isControlField, isDataField } from './record/field.js'
export { MarcRecord, type RecordKind } from './record/marc-record.js'
export { type RecordView, viewRecord } from './record/view.js'
export { fromWire, toWire, type WireField, type WireRecord } from './record/wire.js'
export { Escaper } from './text/escaper.js'
export { escapeFormula } from './text/formula.js'
export { createTemplateWriter, type RecordTemplate } from './text/template-writer.js'
export { createTranscoder, type TextReadOptions } from './text/transcoder.js'
