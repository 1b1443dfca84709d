export { DuplicateFinder, type DuplicateGroup, type Duplicates } from './finder.js'
export { createFingerprinter, type DedupeOptions, type Fingerprint } from './fingerprint.js'
