import { type DecodeContext, fromWire, MarcError, type RecordData, toWire, type WireRecord } from '@mrrc/core'
import { reportKeysBeyondWire } from '@mrrc/core/internal'
import { showControls } from '@mrrc/core/tools'
import type { INamespace, Type } from 'protobufjs/light.js'
import loadProtoJson from './load-protojson.cjs'

/** The build fills this in from marc.proto. */
declare const SCHEMA_JSON: string

let loaded: { type: Type; protojson: ReturnType<typeof loadProtoJson>['protojson'] } | undefined

function load(): NonNullable<typeof loaded> {
  if (loaded) return loaded
  const { reflection, protojson } = loadProtoJson()
  const type = reflection.Root.fromJSON(JSON.parse(SCHEMA_JSON) as INamespace).lookupType('MarcRecord')
  // Given no class, protobufjs would generate one with eval.
  type.ctor = class extends reflection.Message {}
  loaded = { type, protojson }
  return loaded
}

export function toProtoJson(record: RecordData): string {
  const { type, protojson } = load()
  return protojson.toJsonString(type, toWire(record, ''))
}

export function fromProtoJson(text: string, context: DecodeContext): RecordData {
  const { leader, fields } = parseMessage(text, context)
  // ProtoJSON leaves out empty strings and lists.
  return fromWire({
    leader,
    fields: fields.map(({ tag = '', indicator1 = '', indicator2 = '', subfields = [] }) => ({
      tag,
      indicator1,
      indicator2,
      subfields: subfields.map(({ code = '', value = '' }) => ({ code, value })),
    })),
  })
}

function parseMessage(text: string, context: DecodeContext): WireRecord {
  const { type, protojson } = load()
  try {
    const message = protojson.fromJsonString(type, text, { ignoreUnknownFields: true })
    // protobufjs can only refuse an unknown key or drop it unseen.
    reportKeysBeyondWire(JSON.parse(text), context)
    return message as unknown as WireRecord
  } catch (error) {
    if (error instanceof MarcError) throw error
    const cause = showControls((error as Error).message.slice(0, 200))
    throw new MarcError('MALFORMED', `expected a MarcRecord in ProtoJSON: ${cause}`)
  }
}
