// Records

// Cataloguing
export { headingOf, seeAlsoOf, seeFromOf } from './cataloguing/authority.js'
export {
  type Contributor,
  contributorsOf,
  languageOf,
  type Subject,
  subjectsOf,
} from './cataloguing/bibliographic.js'
export type { CrosswalkOptions } from './cataloguing/crosswalk.js'
export { type FixedData, fixedDataOf, setFixedData } from './cataloguing/fixed-data.js'
export { callNumberOf, type Location, linkedRecordOf, locationOf } from './cataloguing/holdings.js'
export { isbnsOf, issnsOf, isValidIsbn, lccnOf, oclcNumbersOf, toIsbn13 } from './cataloguing/identifiers.js'
export { type Leader, leaderOf, type Material, setLeader } from './cataloguing/leader.js'
export { type Publication, publicationOf } from './cataloguing/publication.js'
export { type ScriptPair, scriptPairsOf } from './cataloguing/scripts.js'
export { trimPunctuation } from './cataloguing/subfields.js'
export { filingTitleOf, titleOf } from './cataloguing/titles.js'
export { validateRecord } from './cataloguing/validate.js'
// ISO 2709 and MARC-8
export { decodeMarc8 } from './charsets/decode.js'
export { encodeMarc8 } from './charsets/encode.js'
// Codecs. What only a fast or a text codec needs is in tools.ts.
export type { AsyncDecoder, AsyncFormat, AsyncInput, RandomAccess } from './codec/async-format.js'
export { type AsyncCodec, defineAsyncCodec } from './codec/define-async-codec.js'
export { type Codec, defineCodec, type StreamingCodec } from './codec/define-codec.js'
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
export type { RecordStream } from './codec/record-stream.js'
export type { ByteSource } from './codec/source.js'
export type { Collector, Step, StepContext } from './codec/step.js'
export type { RecordSource } from './codec/writing.js'
export type { Context } from './context/context.js'
export type { CodecOptions, Limits, Strictness } from './context/options.js'
// Errors
export { MarcError, type MarcErrorCode, type MarcWarning, type Place } from './errors.js'
export { iso2709 } from './iso2709/codec.js'
export type { Iso2709ReadOptions } from './iso2709/decode.js'
export type { Iso2709WriteOptions } from './iso2709/encode.js'
export { controlField, dataField } from './record/build.js'
export { checkRecord } from './record/check.js'
export {
  type ControlField,
  type DataField,
  type Field,
  isControlField,
  isDataField,
  type RecordData,
  type Subfield,
} from './record/field.js'
export { MarcRecord, type RecordKind } from './record/marc-record.js'
export { addSubfield, getSubfield, getSubfields, removeSubfields, setSubfield } from './record/subfields.js'
export { fromWire, toWire, type WireField, type WireRecord } from './record/wire.js'
export type { TextReadOptions } from './text/transcoder.js'
