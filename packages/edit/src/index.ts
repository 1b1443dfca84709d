export * from './dedupe/index.js'
export { compileRules, type Edited, type Rule, RuleError, type Rules } from './rules/index.js'
export { startingTemplates } from './template/starting.js'
export { type BuildOptions, compileTemplate, type Template } from './template/template.js'
