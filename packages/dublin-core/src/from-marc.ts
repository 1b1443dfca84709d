import {
  type CrosswalkOptions,
  type DataField,
  isbnsOf,
  isDataField,
  issnsOf,
  type MarcRecord,
  publicationOf,
  type RecordData,
  titleOf,
  trimPunctuation,
} from '@mrrc/core'
import { consume, consumingIfUsed, linkOf, reportingOmissions } from '@mrrc/core/internal'
import { expectBibliographic, isPrivateNote } from '@mrrc/core/tools'
import { type DublinCore, type Element, emptyDublinCore, RESOURCE_TYPES } from './elements.js'

interface Rule {
  tags: RegExp
  element: Element
  read(field: DataField): string[]
  when?(field: DataField): boolean
}

/** Whatever reads a subfield through this has consumed it. */
const each =
  (codes: string) =>
  ({ subfields }: DataField): string[] => {
    const values: string[] = []
    for (const subfield of subfields) {
      if (!codes.includes(subfield.code)) continue
      consume(subfield)
      values.push(subfield.value.trim())
    }
    return values
  }
/** A note keeps its own punctuation. */
const note =
  (codes: string) =>
  (field: DataField): string[] => [each(codes)(field).join(' ')]
const phrase =
  (codes: string) =>
  (field: DataField): string[] =>
    note(codes)(field).map(trimPunctuation)
const terms =
  (codes: string) =>
  (field: DataField): string[] =>
    each(codes)(field).map(trimPunctuation)
const list =
  (codes: string) =>
  (field: DataField): string[] => [terms(codes)(field).join(', ')]
const heading =
  (codes: string, subdivisions = 'vxyz') =>
  (field: DataField): string[] => [
    [...phrase(codes)(field), ...terms(subdivisions)(field)].filter(Boolean).join('--'),
  ]
/** A number keeps its hyphens. One that is written with spaces or after a label is found by `numbersOf`. */
const urn =
  (scheme: string, numbersOf: (record: RecordData) => string[]) =>
  (field: DataField): string[] =>
    field.subfields.flatMap((subfield) => {
      if (subfield.code !== 'a') return []
      const [word = ''] = subfield.value.trim().split(/[\s(]/)
      const [number = word] = numbersOf({ leader: '', fields: [{ ...field, subfields: [subfield] }] })
      const bare = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toUpperCase()
      // With a qualifier, such as "(pbk.)", part of the subfield is lost.
      if (bare(subfield.value) === bare(number)) consume(subfield)
      return (
        number && `URN:${scheme}:${word.replaceAll('-', '').toUpperCase() === bare(number) ? word : number}`
      )
    })

function title(field: DataField): string[] {
  for (const subfield of field.subfields) if ('abfgknps'.includes(subfield.code)) consume(subfield)
  return [titleOf({ leader: '', fields: [field] }) ?? '']
}

/** Older records run several codes together. */
function languages({ ind2, subfields }: DataField): string[] {
  return subfields.flatMap((subfield) => {
    if (subfield.code !== 'a' && subfield.code !== 'd') return []
    const codes = ind2 === '7' ? [subfield.value.trim()] : (subfield.value.match(/[a-z]{3}/g) ?? [])
    if (codes.length > 0) consume(subfield)
    return codes
  })
}

const NAME = 'abcdfgjklmnopqrstu'
/** A meeting has a subordinate unit in $e and its relator in $j; other names have the relator in $e. */
const MEETING = 'acdefgklnpqstu'
const name = (field: DataField): string[] => phrase(field.tag.endsWith('11') ? MEETING : NAME)(field)
const HELPING_ROLE =
  /^(?:contributor|editor|ed$|illustrator|ill$|translator|tr$|narrator|performer|writer of|ctb|edt|trl|nrt|prf|aui)/
const isHelper = (field: DataField): boolean => {
  const roles = field.subfields
    .filter(
      ({ code, value }) =>
        (code === '4' || code === (field.tag.endsWith('11') ? 'j' : 'e')) && !value.includes('://'),
    )
    .map(({ value }) => trimPunctuation(value.trim()))
  return field.tag[0] === '7' && roles.length > 0 && roles.every((role) => HELPING_ROLE.test(role))
}
const isPublication = ({ tag, ind2 }: DataField): boolean => tag === '260' || ind2 === '0' || ind2 === '1'

const RULES: readonly Rule[] = [
  { tags: /245/, element: 'title', read: title },
  { tags: /246/, element: 'title', read: phrase('abnp'), when: ({ ind2 }) => ind2 === '1' || ind2 === '3' },
  { tags: /[17](?:00|10|11)|720/, element: 'creator', read: name, when: (field) => !isHelper(field) },
  { tags: /7(?:00|10|11|20)/, element: 'contributor', read: name, when: isHelper },
  { tags: /6(?:00|10|30)/, element: 'subject', read: heading(NAME) },
  { tags: /611/, element: 'subject', read: heading(MEETING) },
  { tags: /6(?:47|50)/, element: 'subject', read: heading('abcdg') },
  { tags: /653/, element: 'subject', read: terms('a') },
  { tags: /534/, element: 'description', read: note('pabctn') },
  { tags: /505/, element: 'description', read: note('agrt') },
  { tags: /518/, element: 'description', read: note('3adop') },
  { tags: /351/, element: 'description', read: note('3abc') },
  { tags: /382/, element: 'description', read: list('abdp') },
  { tags: /(?!505|506|518|530|534|540|542)5\d\d/, element: 'description', read: note('abc') },
  { tags: /26[04]/, element: 'publisher', read: phrase('ab'), when: isPublication },
  { tags: /26[04]/, element: 'date', read: terms('c'), when: isPublication },
  { tags: /655/, element: 'type', read: heading('abc') },
  { tags: /300/, element: 'format', read: phrase('abcefg') },
  { tags: /340/, element: 'format', read: terms('a') },
  { tags: /34[4-8]/, element: 'format', read: terms('a') },
  { tags: /856/, element: 'format', read: each('q') },
  { tags: /020/, element: 'identifier', read: urn('ISBN', isbnsOf) },
  { tags: /022/, element: 'identifier', read: urn('ISSN', issnsOf) },
  { tags: /024/, element: 'identifier', read: each('a') },
  { tags: /856/, element: 'identifier', read: each('u') },
  { tags: /786/, element: 'source', read: phrase('atno') },
  { tags: /041/, element: 'language', read: languages },
  { tags: /530/, element: 'relation', read: note('abcdu') },
  {
    tags: /(?!786)7[678]\d/,
    element: 'relation',
    read: (field) =>
      phrase(field.subfields.some(({ code }) => code === 'o' || code === 't') ? 'ot' : 'asn')(field),
  },
  { tags: /440|490/, element: 'relation', read: phrase('anpv') },
  { tags: /6(?:48|51)/, element: 'coverage', read: heading('a') },
  { tags: /255/, element: 'coverage', read: phrase('c') },
  { tags: /662|75[12]/, element: 'coverage', read: heading('', 'abcdfgh') },
  { tags: /506|540/, element: 'rights', read: note('af') },
  { tags: /542/, element: 'rights', read: note('dfl') },
]

const rulesByTag = new Map<string, Rule[]>()

function rulesFor(tag: string): Rule[] {
  if (!/^\d{3}$/.test(tag)) return []
  if (!rulesByTag.has(tag))
    rulesByTag.set(
      tag,
      RULES.filter(({ tags }) => tags.test(tag)),
    )
  return rulesByTag.get(tag)!
}

/** Throws `MarcError` for an authority or holdings record. */
export function toDublinCore(record: MarcRecord, options: CrosswalkOptions = {}): DublinCore {
  expectBibliographic(record, 'Dublin Core')
  return reportingOmissions(record, options, () => elementsOf(record))
}

function elementsOf(record: MarcRecord): DublinCore {
  const result = emptyDublinCore()
  const seen: Partial<Record<Element, Set<string>>> = {}
  const add = (element: Element, value: string | undefined): boolean => {
    if (!value) return false
    seen[element] ??= new Set()
    if (!seen[element].has(value)) result[element].push(value)
    seen[element].add(value)
    return true
  }

  const { fields, leader } = record
  const fixed = fields.find(({ tag }) => tag === '008')
  add('type', RESOURCE_TYPES.find(([codes]) => codes.includes(leader[6]!))?.[1])
  if (leader[7] === 'c') add('type', 'collection')
  if (fixed && !isDataField(fixed) && add('language', /^.{35}([a-z]{3})/.exec(fixed.value)?.[1]))
    consume(fixed)
  for (const field of fields) {
    if (!isDataField(field)) continue
    // An 880 holds another script's form of the field that its $6 names.
    const subject = field.tag === '880' ? { ...field, tag: linkOf(field).tag ?? '' } : field
    if (isPrivateNote(subject)) continue
    for (const { element, read, when } of rulesFor(subject.tag)) {
      if (when && !when(subject)) continue
      if (!consumingIfUsed(() => read(subject).filter((value) => add(element, value)).length)) continue
      consume(field)
      for (const subfield of field.subfields) if (subfield.code === '6') consume(subfield)
    }
  }
  if (fixed && result.date.length === 0) {
    const year = publicationOf({ leader, fields: [fixed] })?.year
    if (add('date', year?.toString().padStart(4, '0'))) consume(fixed)
  }
  return result
}
