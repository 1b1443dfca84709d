export { linting as default } from '../lint/collector.js'
export { LintReport } from '../lint/report.js'
