import type { StreamingCodec } from '@mrrc/core'

/** A JSON codec that also reads the MARCXML which Alma and FOLIO put in a string. */
export async function loadJson(name: 'json' | 'jsonl' | 'jsonFields'): Promise<StreamingCodec> {
  return (await import('./json-with-xml.js'))[name]
}
