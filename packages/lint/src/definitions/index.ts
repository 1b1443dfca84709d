import type { RecordKind } from '@mrrc/core'
import type { AvramCode, AvramSchema } from '../avram/schema.js'
import { json as authority } from './authority.generated.js'
import { json as bibliographic } from './bibliographic.generated.js'
import { json as lists } from './code-lists.generated.js'
import { json as holdings } from './holdings.generated.js'

/** The update of MARC 21 that the bibliographic definitions follow. docs/definitions.md dates the rest. */
export const MARC21_UPDATE: string = 'Update No. 42 (May 2026)'

export type CodeListName = 'languages' | 'countries' | 'areas' | 'relators'
/** By code, without the blanks or hyphens that pad it in a record. */
export type CodeList = Readonly<Record<string, AvramCode>>

const SOURCES = { bibliographic, authority, holdings }
const schemas: Partial<Record<RecordKind, AvramSchema>> = {}
let codeLists: Record<CodeListName, CodeList> | undefined

/** MARC 21 as an Avram schema. Every call gives the same object, so copy it before changing it. */
export function marc21Schema(kind: RecordKind): AvramSchema {
  schemas[kind] ??= JSON.parse(SOURCES[kind]) as AvramSchema
  return schemas[kind]
}

/** One of the MARC code lists. A discontinued code is `deprecated`. */
export function codeList(name: CodeListName): CodeList {
  codeLists ??= JSON.parse(lists) as Record<CodeListName, CodeList>
  // With no prototype, a record's "constructor" is not found in a list.
  return Object.setPrototypeOf(codeLists[name], null)
}
