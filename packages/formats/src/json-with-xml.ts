// Built as a file of its own, which worker threads import. @mrrc/xml loads its library only on first use.
import { createJsonCodecs } from '@mrrc/json'
import { marcxml } from '@mrrc/xml'

export const { json, jsonl, jsonFields } = createJsonCodecs({ xml: marcxml, module: import.meta.url })
