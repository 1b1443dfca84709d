export type { Finding, Severity } from './finding.js'
