import { iso2709, type StreamingCodec } from '@mrrc/core'
import { AVRO_JSON_SIGNATURE } from './avro-json-signature.js'
import { loadJson } from './json-codecs.js'
import { ALEPH_PREFIX, ALEPH_SIGNATURE, LINE_SIGNATURE } from './line-signatures.js'
import { WORKBOOK_SIGNATURE } from './workbook-signature.js'

export interface FormatEntry {
  name: string
  aliases?: readonly string[]
  summary: string
  /** The first format with an extension is the one that it selects. */
  extensions: readonly string[]
  /** Whether it is fit for a terminal. */
  isText?: boolean
  /** Whether it holds only part of a record, and can say what it left out. */
  isCrosswalk?: boolean
  /** Tested on the start of the input, which has one character for each byte (see detect.ts). */
  signature?: RegExp
  /** The flags of `mrrc convert` that it takes, beyond those that every format does. */
  flags?: readonly string[]
  /** Options for writing that an extension implies. */
  optionsByExtension?: Record<string, object>
  load(): Promise<StreamingCodec>
}

/** XML in which this element comes before any part of MARCXML. */
function xmlWith(element: string): RegExp {
  return new RegExp(
    `^(?=\\s*<)(?:(?!<(?:\\w+:)?(?:leader|datafield|oai_marc|c001)\\b)[\\s\\S])*?<(?:[\\w-]+:)?${element}[\\s/>]`,
  )
}

/** Its first field is a control field, whose one subfield has no code. */
const PROTO_JSON =
  '{ "leader" : "[^"]*" , "fields" : \\[ { "tag" : "00\\d" , "subfields" : \\[ { "value" : "[^"]*" }'.replaceAll(
    ' ',
    '\\s*',
  )

/** To add a format, add an entry. The first is the one to try when nothing else fits. */
export const FORMATS: readonly FormatEntry[] = [
  {
    name: 'marc',
    aliases: ['iso2709', 'mrc'],
    summary: 'ISO 2709, in UTF-8 or MARC-8',
    extensions: ['.mrc', '.marc', '.dat', '.iso'],
    // A line of Aleph's can have digits in the same places.
    signature: new RegExp(String.raw`^[\0\s]*(?!${ALEPH_PREFIX})\d{5}[^\n]{22}\d{9}`),
    flags: ['output-encoding', 'oversize'],
    load: async () => iso2709,
  },
  {
    name: 'marcxml',
    aliases: ['xml'],
    summary: 'MARCXML or MarcXchange',
    extensions: ['.xml', '.marcxml'],
    isText: true,
    // No element's name holds ":/", as the IRI does with which RDF may start.
    signature: /^\s*<(?![\w+.-]+:\/)[?!a-zA-Z_]/,
    flags: ['indent', 'prefix', 'marcxchange'],
    load: async () => (await import('@mrrc/xml')).marcxml,
  },
  // Before JSON, whose signatures fit it too.
  {
    name: 'avro-json',
    summary: "Avro's JSON encoding, a record on each line",
    extensions: ['.avro.json', '.avro.jsonl'],
    isText: true,
    signature: AVRO_JSON_SIGNATURE,
    load: async () => (await import('@mrrc/avro')).avroJson,
  },
  {
    name: 'json',
    aliases: ['marcjson'],
    summary: 'MARC-in-JSON, as an array',
    extensions: ['.json'],
    isText: true,
    signature: /^\s*\[\s*(?:\[\s*)*(?:\{\s*["a-z}]|"|(?:-?[\d.]+|true|false|null)\s*,|\]\s*$)/,
    load: () => loadJson('json'),
  },
  {
    name: 'jsonl',
    aliases: ['ndjson'],
    summary: 'MARC-in-JSON, a record on each line',
    extensions: ['.jsonl', '.ndjson'],
    isText: true,
    signature: new RegExp(String.raw`^(?!${PROTO_JSON})[\s\x1e]*\{\s*["a-z]`),
    load: () => loadJson('jsonl'),
  },
  {
    name: 'json-fields',
    summary: 'JSON in the shape of the record model',
    extensions: [],
    isText: true,
    load: () => loadJson('jsonFields'),
  },
  {
    name: 'mrk',
    summary: 'MarcEdit text',
    extensions: ['.mrk', '.mrk8'],
    isText: true,
    signature: /^=(?:LDR|000) /im,
    load: async () => (await import('@mrrc/mrk')).mrk,
  },
  {
    name: 'aleph',
    summary: 'Aleph sequential',
    extensions: ['.seq'],
    isText: true,
    signature: ALEPH_SIGNATURE,
    load: async () => (await import('@mrrc/line')).aleph,
  },
  {
    name: 'line',
    summary: "YAZ's line format, and text like it",
    extensions: ['.line'],
    isText: true,
    signature: LINE_SIGNATURE,
    load: async () => (await import('@mrrc/line')).line,
  },
  {
    name: 'csv',
    summary: 'a table with a row for each subfield',
    extensions: ['.csv', '.tsv'],
    isText: true,
    signature: /^(?=[^\r\n]{0,400}\btag\b)(?=[^\r\n]{0,400}\bind1\b)[^\r\n<{]{0,400}\bvalue\b/im,
    flags: ['delimiter', 'bom'],
    optionsByExtension: { '.tsv': { delimiter: '\t' } },
    load: async () => (await import('@mrrc/csv')).csv,
  },
  {
    name: 'xlsx',
    summary: 'an Excel workbook with a row for each subfield',
    extensions: ['.xlsx'],
    signature: WORKBOOK_SIGNATURE,
    load: async () => (await import('@mrrc/xlsx')).xlsx,
  },
  {
    name: 'cbor',
    summary: 'a CBOR sequence',
    extensions: ['.cbor'],
    signature:
      /^(?:\xd9\xd9\xf7|(?:[\x80-\x9f][\s\S]{0,8})?(?:[\xa1-\xbf][\s\S]{0,2}|(?:\xd8\x1c|\xd9\x01\0|\xd9\xdf\xff)[\s\S]{0,24})\x66(?:leader|fields))/,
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
    // A lone message has no length before its leader.
    signature: new RegExp(String.raw`^(?:(?:[\x80-\xff]{0,3}[\0-\x7f]|\0[^]{4}\0)?\x0a\x18|${PROTO_JSON})`),
    flags: ['framing'],
    load: async () => (await import('@mrrc/protobuf')).protobuf,
  },
  {
    name: 'arrow',
    summary: 'Arrow IPC, as a file or a stream',
    extensions: ['.arrow', '.arrows', '.feather'],
    signature: /^(?:ARROW1|\xff{4})/,
    flags: ['layout', 'columns', 'tags', 'ipc'],
    optionsByExtension: { '.arrows': { ipc: 'stream' } },
    load: async () => (await import('@mrrc/arrow')).arrow,
  },
  {
    name: 'parquet',
    summary: 'Parquet',
    extensions: ['.parquet'],
    signature: /^PAR1/,
    flags: ['layout', 'columns', 'tags', 'compression'],
    load: async () => (await import('@mrrc/parquet')).parquet,
  },
  {
    name: 'bibframe-xml',
    summary: 'BIBFRAME in RDF/XML',
    extensions: ['.rdf'],
    isText: true,
    isCrosswalk: true,
    signature: xmlWith('RDF'),
    flags: ['base-uri'],
    load: async () => (await import('@mrrc/bibframe')).bibframeXml,
  },
  {
    name: 'mods',
    summary: 'MODS',
    extensions: ['.mods', '.mods.xml'],
    isText: true,
    isCrosswalk: true,
    signature: xmlWith('mods(?:Collection)?'),
    load: async () => (await import('@mrrc/mods')).mods,
  },
  {
    name: 'dc',
    summary: 'Dublin Core, as oai_dc',
    extensions: ['.dc', '.dc.xml'],
    isText: true,
    isCrosswalk: true,
    signature: xmlWith('(?:dc(?:Collection|terms)?|(?:qualified|simple|q)dc)'),
    load: async () => (await import('@mrrc/dublin-core')).dublinCore,
  },
  {
    name: 'bibframe',
    summary: 'BIBFRAME in Turtle',
    extensions: ['.ttl'],
    isText: true,
    isCrosswalk: true,
    // A directive, or else a statement that N-Triples would not allow.
    signature:
      /^(?:\s|#[^\n]*\n|(?:<[a-z]+:\/|_:)[^\n]*\.\r?\n)*(?:(?:@prefix|@base|PREFIX|BASE)\s|<>\s|(?:<(?:[a-z][\w+.-]*:[^\s<>]+|#[^\s<>]*)?>|_:\S+)\s+(?:a\s+[<[]|<[a-z]+:[^\s<>]+>\s+(?:[[(]|(?:<[^\s<>]*>|_:[\w-]+|"(?:[^"\\\n]|\\.)*"(?:@[\w-]+|\^\^<[^\s<>]+>)?)\s*[;,])))/,
    flags: ['base-uri'],
    load: async () => (await import('@mrrc/bibframe')).bibframe,
  },
  {
    name: 'bibframe-nt',
    summary: 'BIBFRAME in N-Triples',
    extensions: ['.nt'],
    isText: true,
    isCrosswalk: true,
    signature:
      /^(?:\s|#[^\n]*\n)*(?:<[^\s<>]+>|_:\S+)[ \t]+<[a-z]+:[^\s<>]+>[ \t]+(?:<[^\s<>]+>|_:\S+|"[^\n]*)[ \t]*\.\s/,
    flags: ['base-uri'],
    load: async () => (await import('@mrrc/bibframe')).bibframeNt,
  },
  {
    name: 'bibframe-jsonld',
    summary: 'BIBFRAME in JSON-LD',
    extensions: ['.jsonld'],
    isText: true,
    isCrosswalk: true,
    // An envelope around records may use these keys too.
    signature: /^\s*(?:\[\s*)?\{\s*"@(?:context|graph|id|type)"(?![\s\S]*"leader"\s*:)/,
    flags: ['base-uri'],
    load: async () => (await import('@mrrc/bibframe')).bibframeJsonLd,
  },
]
