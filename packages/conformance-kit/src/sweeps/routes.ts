import type { RecordData } from '@mrrc/core'
import type { Outcome, Subject } from '../subject.js'

/** A pair of a codec's functions that takes records to bytes and back. */
export interface Route {
  readonly name: string
  /** Takes one record at a time. */
  readonly isSingle?: boolean
  out(what: string, records: readonly RecordData[]): Promise<Outcome<Uint8Array>>
  back(what: string, bytes: Uint8Array): Promise<Outcome<RecordData[]>>
}

/** A prime, so that chunks end at ever different places in a run of like records. */
const CHUNK = 16_381

export function routesOf(subject: Subject): Route[] {
  const { read, write, encodeRecord, decodeRecord } = subject.codec
  const whole: Route = {
    name: 'encode and decode',
    out: (what, records) => subject.encode(what, records),
    back: (what, bytes) => subject.decode(what, bytes),
  }
  const streaming: Route = {
    name: `${write ? 'write' : 'encode'} and ${read ? 'read' : 'decode'}`,
    out: write ? (what, records) => subject.write(what, records, false) : whole.out,
    back: read ? (what, bytes) => subject.read(what, chunksOf(bytes)) : whole.back,
  }
  const message: Route = {
    name: 'encodeRecord and decodeRecord',
    isSingle: true,
    out: (what, [record]) => subject.encodeRecord(what, record!),
    back: (what, bytes) => subject.decodeRecord(what, bytes),
  }
  return [whole, ...(read || write ? [streaming] : []), ...(encodeRecord && decodeRecord ? [message] : [])]
}

function chunksOf(bytes: Uint8Array): Uint8Array[] {
  const chunks: Uint8Array[] = []
  for (let at = 0; at < bytes.length; at += CHUNK) chunks.push(bytes.subarray(at, at + CHUNK))
  return chunks
}
