export type { AvramError } from './avram/error.js'
export { expectSchema } from './avram/expect-schema.js'
export type { AvramSchema } from './avram/schema.js'
export {
  type AvramOptions,
  type AvramRecord,
  type AvramValidator,
  createAvramValidator,
} from './avram/validator.js'
export type { Finding, Severity } from './finding.js'
export { createLinter, type LintOptions, RULES } from './linter.js'
export type { Rule } from './rules.js'
