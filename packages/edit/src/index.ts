export * from './dedupe/index.js'
export { startingTemplates } from './template/starting.js'
export { type BuildOptions, compileTemplate, type Template } from './template/template.js'
