import { quote, showControls } from '@mrrc/core/tools'

export type AvramRule =
  | 'undefinedField'
  | 'deprecatedField'
  | 'nonrepeatableField'
  | 'missingField'
  | 'invalidIndicator'
  | 'undefinedSubfield'
  | 'deprecatedSubfield'
  | 'nonrepeatableSubfield'
  | 'missingSubfield'
  | 'patternMismatch'
  | 'invalidPosition'
  | 'invalidFlag'
  | 'undefinedCode'
  | 'deprecatedCode'
  | 'undefinedCodelist'
  | 'countRecord'
  | 'countField'
  | 'countSubfield'

export interface AvramError {
  error: AvramRule
  message: string
  /** The key of the field's definition. */
  id?: string
  tag?: string
  occurrence?: string
  subfield?: string
  indicator?: string
  position?: string
  pattern?: string
  value?: string
}

export type ReportError = (error: AvramError) => void

export const shown = (value: string): string => (value === ' ' ? 'blank' : showControls(quote(value)))

export const labelled = (name: string, label: string | undefined): string =>
  label ? `${name} (${label})` : name

const MOST_LISTED = 40

/** As in "blank, 0 or 1". */
export function choiceOf(choices: string[]): string {
  const names = choices.map((each) => (/^ +$/.test(each) ? 'blank' : each))
  if (names.length > MOST_LISTED)
    return `one of ${names.length} codes, such as ${names.slice(0, 5).join(', ')}`
  return names.length < 2 ? (names[0] ?? 'none') : `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`
}
