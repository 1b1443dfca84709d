import { compile } from './marcspec/compile.js'
import { parseSpec } from './marcspec/parse.js'
import type { RecordData } from './record/field.js'

/** The values that a MARCspec refers to in a record, in the record's order. */
export type Selector = (record: RecordData) => string[]

/**
 * Compiles a MARCspec, such as `650$a{^2=\0}`. The selector builds only the fields that it names.
 * Throws `TypeError` if the text is not a MARCspec.
 */
export function compileSpec(spec: string): Selector {
  const parsed = parseSpec(spec)
  return compile(parsed, parsed.tag!)
}
