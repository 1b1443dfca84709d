import type { Severity } from '../finding.js'

interface Rule {
  severity: Severity
  description: string
}

const error = (description: string): Rule => ({ severity: 'error', description })
const warning = (description: string): Rule => ({ severity: 'warning', description })

export const CONTENT_RULES = {
  invalidTimestamp: error('005 is not a real date and time'),
  invalidEntryDate: error('008/00-05 is not a real date'),
  datesMismatch: error('The dates in 008/07-14 do not fit their type in 008/06'),
  undefinedCode: error('A code is not in its list'),
  deprecatedCode: warning('A code is obsolete'),
  unknownRelator: warning('$4 is neither a MARC relator code nor the URI of a relationship'),
  joinedCodes: warning('Several language codes share one subfield of 041'),
  languageMismatch: warning('The first language in 041 is not the one in 008/35-37'),
  invalidIsbn: error('An ISBN has the wrong length or check digit'),
  isbnForm: warning('A valid ISBN has hyphens, a label or a small x, or runs into its qualifier'),
  invalidIssn: error('An ISSN has the wrong length or check digit'),
  issnForm: warning('A valid ISSN is not written as 1234-567X'),
  invalidLccn: error('010 $a is not an LCCN'),
  invalidUrl: error('$u is not a URI'),
  missingSource: error('An indicator says that $2 names the source, and there is no $2'),
  unexpectedSource: warning('$2 names a source, and the indicator does not point to it'),
  invalidLinkage: error('$6 is malformed, or an 880 has none'),
  unpairedLinkage: error('$6 links to a field that is not there, or does not link back'),
  nonfilingCount: warning('The count of non-filing characters does not fit the title'),
  controlCharacter: error('Text has a control character'),
  replacementCharacter: warning('Text has U+FFFD, where a character was lost'),
  encodedTwice: warning('Text was encoded as UTF-8 twice'),
  htmlEntity: warning('Text has an HTML entity or a numeric character reference'),
} satisfies Record<string, Rule>

export type ContentRule = keyof typeof CONTENT_RULES
