// What a reader repairs or rejects, as findings beside the linter's. Their rules are the codes of warnings and errors.
import type { MarcErrorCode, MarcWarning } from '@mrrc/core'
import type { Finding, Severity } from '@mrrc/lint'

/** A code without a severity is news, not a fault. */
const SEVERITIES: Record<MarcErrorCode, Severity | undefined> = {
  WRONG_FORMAT: 'error',
  MALFORMED: 'error',
  TRUNCATED: 'error',
  LIMIT_EXCEEDED: 'error',
  OUT_OF_ORDER: 'error',
  UNSUPPORTED: 'warning',
  INVALID_LEADER: 'error',
  INVALID_DIRECTORY: 'error',
  INVALID_TAG: 'error',
  INVALID_INDICATOR: 'error',
  INVALID_SUBFIELD_CODE: 'error',
  INVALID_VALUE: 'error',
  INVALID_ENCODING: 'error',
  MISLABELLED_ENCODING: 'error',
  UNKNOWN_ESCAPE: 'error',
  WRONG_LENGTH: 'error',
  MISSING_TERMINATOR: 'error',
  MISSING_INDICATOR: 'error',
  STRAY_DATA: 'warning',
  REPEATED_FIELD: 'error',
  AMBIGUOUS_FIELD: 'warning',
  FIELD_TOO_LONG: 'error',
  RECORD_TOO_LONG: 'error',
  UNWRITABLE_CHARACTER: 'error',
  DOUBTFUL_ENCODING: 'warning',
  SERVER_ERROR: 'error',
  RETYPED_VALUE: 'warning',
  OUTSIDE_SCHEMA: 'warning',
  DELETED_RECORD: undefined,
  SKIPPED_FILE: undefined,
  BROKEN_LINK: undefined,
}

/** The linter's rules that report the same fault as a code does. */
const TWINS: Partial<Record<MarcErrorCode, string[]>> = {
  INVALID_TAG: ['undefinedField', 'wrongFieldKind'],
  INVALID_LEADER: ['undefinedCode', 'patternMismatch'],
  INVALID_VALUE: ['controlCharacter', 'emptyField'],
  MISLABELLED_ENCODING: ['encodedTwice'],
  INVALID_ENCODING: ['replacementCharacter'],
  INVALID_INDICATOR: ['invalidIndicator'],
  MISSING_INDICATOR: ['invalidIndicator'],
  INVALID_SUBFIELD_CODE: ['undefinedSubfield'],
  REPEATED_FIELD: ['nonrepeatableField'],
}

/** A finding that may have no field, as a wrong record length has none. */
export type Fault = Omit<Finding, 'tag'> & { tag?: string }

export const isStructuralRule = (rule: string): boolean => Object.hasOwn(SEVERITIES, rule)
export const isNews = ({ code }: MarcWarning): boolean => SEVERITIES[code] === undefined

export function faultOf({ code, reason, tag, subfield }: MarcWarning): Fault {
  return {
    rule: code,
    severity: SEVERITIES[code] ?? 'warning',
    tag: tag ?? (code === 'INVALID_LEADER' ? 'LDR' : undefined),
    subfield,
    message: reason,
  }
}

export function faultOfRejection(error: MarcWarning): Fault {
  return { ...faultOf(error), severity: 'error', message: `the record cannot be read: ${error.reason}` }
}

/** Whether any of these `RULE` or `RULE:TAG` names a fault. X in a tag is any digit. */
export function ignoring(names: string[]): (fault: Fault) => boolean {
  const pairs = names.map((name) => name.split(':'))
  const fits = (pattern: string, tag = ''): boolean =>
    pattern === tag ||
    (/^\d..$/.test(pattern) &&
      /^\d{3}$/.test(tag) &&
      [...pattern].every((character, index) => character === 'X' || character === tag[index]))
  return (fault) =>
    pairs.some(([rule, tag]) => rule === fault.rule && (tag === undefined || fits(tag, fault.tag)))
}

/** The reader's warnings, but for those that are among the linter's findings too. */
export function readersFaults(warnings: MarcWarning[], findings: Finding[]): Fault[] {
  const unpaired = new Set(findings)
  const hasTwin = ({ rule, message, tag, subfield }: Fault): boolean => {
    // This code also stands for a leader that names the wrong encoding.
    if (rule === 'MISLABELLED_ENCODING' && !message.includes('twice')) return false
    for (const finding of unpaired)
      if (
        (tag ?? finding.tag) === finding.tag &&
        (subfield ?? finding.subfield) === finding.subfield &&
        TWINS[rule as MarcErrorCode]?.includes(finding.rule)
      )
        return unpaired.delete(finding)
    return false
  }
  return warnings.map(faultOf).filter((fault) => !hasTwin(fault))
}
