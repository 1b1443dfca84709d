import type { Severity } from './finding.js'

export interface Rule {
  severity: Severity
  description: string
}

const error = (description: string): Rule => ({ severity: 'error', description })
const warning = (description: string): Rule => ({ severity: 'warning', description })

export const CHECKER_RULES = {
  undefinedField: error('A tag is not defined for this kind of record'),
  deprecatedField: warning('A field is obsolete'),
  nonrepeatableField: error('A field that may occur once is repeated'),
  missingField: error('A required field, such as 245 or 008, is missing'),
  multipleMainEntries: error('A record has more than one 1XX'),
  wrongFieldKind: error('A control field stands where a data field belongs, or the reverse'),
  emptyField: error('A field has no subfield, or no value'),
  invalidIndicator: error('An indicator has a value that is not defined'),
  undefinedSubfield: error('A subfield is not defined for its field'),
  deprecatedSubfield: warning('A subfield is obsolete'),
  nonrepeatableSubfield: error('A subfield that may occur once is repeated'),
  missingSubfield: error('A required subfield is missing'),
  emptySubfield: warning('A subfield has no text'),
  invalidLength: error('The leader, 006, 007 or 008 has the wrong length'),
  invalidPosition: error('A value is too short for a position that a schema defines'),
  undefinedCode: error('A position or a value holds a code that is not defined'),
  invalidFlag: error('A position that takes several codes holds one that is not defined'),
  deprecatedCode: warning('A code or an indicator value is obsolete'),
  patternMismatch: error('A position or a value does not have the form that is defined'),
  undefinedCodelist: warning('A value was not checked, since a schema names a code list that it lacks'),
  notMarc21: warning('A UNIMARC record was not checked'),
} satisfies Record<string, Rule>

export type CheckerRule = keyof typeof CHECKER_RULES
