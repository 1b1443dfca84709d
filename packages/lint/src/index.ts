export type { AvramError } from './avram/error.js'
export type { AvramSchema } from './avram/schema.js'
export {
  type AvramOptions,
  type AvramRecord,
  type AvramValidator,
  createAvramValidator,
} from './avram/validator.js'
export { type ExplainedElement, explainField } from './definitions/explain.js'
export {
  type CodeList,
  type CodeListName,
  codeList,
  MARC21_UPDATE,
  marc21Schema,
} from './definitions/index.js'
export { type IndicatorName, nameOfField, nameOfIndicator, nameOfSubfield } from './definitions/names.js'
export type { Finding, Severity } from './finding.js'
export { createLinter, type LintOptions, RULES } from './linter.js'
export type { Rule } from './rules.js'
