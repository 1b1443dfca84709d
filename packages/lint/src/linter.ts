import type { MarcRecord, RecordKind } from '@mrrc/core'
import { unimarcCharacterSets } from '@mrrc/core/internal'
import { expectOneOf, viewRecord } from '@mrrc/core/tools'
import { expectSchema } from './avram/expect-schema.js'
import type { AvramSchema } from './avram/schema.js'
import { CONTENT_RULES, checkContent } from './content/index.js'
import type { Finding } from './finding.js'
import { compileIgnore } from './ignore.js'
import { Checker } from './marc/checker.js'
import { Profile } from './marc/profile.js'
import { CHECKER_RULES, type Rule } from './rules.js'

/** Every rule, by its id. */
export const RULES: Readonly<Record<string, Rule>> = { ...CHECKER_RULES, ...CONTENT_RULES }

export interface LintOptions {
  /** Laid over MARC 21 in this order. One with `_kind` holds only for that kind of record. */
  schemas?: readonly AvramSchema[] | undefined
  /** Each is `RULE` or `RULE:TAG`, where X in the tag is any digit. */
  ignore?: readonly string[] | undefined
  /** Also reports local fields, $9, and OCLC's fields and encoding levels. */
  local?: boolean | undefined
}

export const KINDS: RecordKind[] = ['bibliographic', 'authority', 'holdings']

export function expectSchemas(schemas: readonly AvramSchema[]): void {
  for (const schema of schemas) expectOneOf('_kind', expectSchema(schema)._kind, KINDS)
}

/** UNIMARC has no 008. Its title is in 200, which MARC 21 does not define. */
function isUnimarc(record: MarcRecord, checker: Checker): boolean {
  if (checker.met(8) || checker.met(245)) return false
  return checker.met(200) || unimarcCharacterSets(record) !== undefined
}

function notChecked(): Finding {
  const message = 'the record is UNIMARC, and was not checked; only MARC 21 is'
  return { rule: 'notMarc21', severity: CHECKER_RULES.notMarc21.severity, tag: 'LDR', message }
}

/** An empty value breaks every rule of content, and it is enough to say that it is empty. */
function withoutEchoes(findings: Finding[]): Finding[] {
  const placeOf = ({ fieldIndex, subfield = '' }: Finding): string => `${fieldIndex}$${subfield}`
  const empty = findings.filter(({ rule }) => rule === 'emptyField' || rule === 'emptySubfield')
  if (empty.length === 0) return findings
  const places = new Set(empty.map(placeOf))
  return findings.filter((each) => Object.hasOwn(CHECKER_RULES, each.rule) || !places.has(placeOf(each)))
}

const orderOf = ({ tag, fieldIndex }: Finding): number => fieldIndex ?? (tag === 'LDR' ? -1 : 2 ** 30)

/** Returns a function that gives a record's findings: the leader's, each field's in turn, then what is missing. */
export function createLinter(options: LintOptions = {}): (record: MarcRecord) => Finding[] {
  const { schemas = [], ignore = [], local = false } = options
  expectSchemas(schemas)
  const isIgnored = compileIgnore(ignore, Object.keys(RULES))
  const checkers: Partial<Record<RecordKind, Checker>> = {}

  return (record) => {
    const { kind } = record
    checkers[kind] ??= new Checker(new Profile(kind, schemas, local))
    const view = viewRecord(record)
    let findings = checkers[kind].check(view)
    if (isUnimarc(record, checkers[kind])) findings = [notChecked()]
    else checkContent(record, (finding) => void findings.push(finding), view)
    if (findings.length > 1) findings = withoutEchoes(findings).sort((a, b) => orderOf(a) - orderOf(b))
    return ignore.length > 0 ? findings.filter((finding) => !isIgnored(finding)) : findings
  }
}
