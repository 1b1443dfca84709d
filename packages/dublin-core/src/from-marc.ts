import {
  type CrosswalkOptions,
  type DataField,
  type Field,
  isbnsOf,
  isDataField,
  issnsOf,
  type MarcRecord,
  type RecordData,
  trimPunctuation,
} from '@mrrc/core'
import { expectBibliographic, isPrivateNote, reportOmitted } from '@mrrc/core/tools'
import { type DublinCore, type Element, emptyDublinCore, RESOURCE_TYPES } from './elements.js'

interface Rule {
  tags: RegExp
  element: Element
  read(field: DataField): string[]
  when?(field: DataField): boolean
}

const each =
  (codes: string) =>
  ({ subfields }: DataField): string[] =>
    subfields.filter(({ code }) => codes.includes(code)).map(({ value }) => value.trim())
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
const heading =
  (codes: string, subdivisions = 'vxyz') =>
  (field: DataField): string[] => [
    [...phrase(codes)(field), ...terms(subdivisions)(field)].filter(Boolean).join('--'),
  ]
/** A number keeps its hyphens. One that is written with spaces or after a label is found by `numbersOf`. */
const urn =
  (scheme: string, numbersOf: (record: RecordData) => string[]) =>
  (field: DataField): string[] =>
    each('a')(field).map((value) => {
      const [word = ''] = value.split(/[\s(]/)
      const [number = word] = numbersOf({
        leader: '',
        fields: [{ ...field, subfields: [{ code: 'a', value }] }],
      })
      const bare = (text: string): string => text.replaceAll('-', '').toUpperCase()
      return number && `URN:${scheme}:${bare(word) === bare(number) ? word : number}`
    })

const NAME = 'abcdfgjklmnopqrstu'
/** A meeting has a subordinate unit in $e and its relator in $j; other names have the relator in $e. */
const MEETING = 'acdefgklnpqstu'
const name = (field: DataField): string[] => phrase(field.tag.endsWith('11') ? MEETING : NAME)(field)
const HELPING_ROLE =
  /^(?:contributor|editor|ed$|illustrator|ill$|translator|tr$|narrator|performer|writer of|ctb|edt|trl|nrt|prf|aui)/
const isHelper = (field: DataField): boolean => {
  const roles = terms(field.tag.endsWith('11') ? 'j4' : 'e4')(field).filter((role) => !role.includes('://'))
  return field.tag[0] === '7' && roles.length > 0 && roles.every((role) => HELPING_ROLE.test(role))
}
const isPublication = ({ tag, ind2 }: DataField): boolean => tag === '260' || ind2 === '0' || ind2 === '1'

const RULES: readonly Rule[] = [
  { tags: /245/, element: 'title', read: phrase('abfgknps') },
  { tags: /246/, element: 'title', read: phrase('abnp'), when: ({ ind2 }) => ind2 === '1' || ind2 === '3' },
  { tags: /[17](?:00|10|11)|720/, element: 'creator', read: name, when: (field) => !isHelper(field) },
  { tags: /7(?:00|10|11|20)/, element: 'contributor', read: name, when: isHelper },
  { tags: /6(?:00|10|30)/, element: 'subject', read: heading(NAME) },
  { tags: /611/, element: 'subject', read: heading(MEETING) },
  { tags: /6(?:47|50)/, element: 'subject', read: heading('abcdg') },
  { tags: /653/, element: 'subject', read: terms('a') },
  { tags: /534/, element: 'description', read: note('pabctn') },
  { tags: /505/, element: 'description', read: note('agrt') },
  { tags: /(?!505|506|530|534|540|542)5\d\d/, element: 'description', read: note('abc') },
  { tags: /26[04]/, element: 'publisher', read: phrase('ab'), when: isPublication },
  { tags: /26[04]/, element: 'date', read: terms('c'), when: isPublication },
  { tags: /655/, element: 'type', read: heading('abc') },
  { tags: /300/, element: 'format', read: phrase('abcefg') },
  { tags: /340/, element: 'format', read: terms('a') },
  { tags: /856/, element: 'format', read: each('q') },
  { tags: /020/, element: 'identifier', read: urn('ISBN', isbnsOf) },
  { tags: /022/, element: 'identifier', read: urn('ISSN', issnsOf) },
  { tags: /024/, element: 'identifier', read: each('a') },
  { tags: /856/, element: 'identifier', read: each('u') },
  { tags: /786/, element: 'source', read: phrase('atno') },
  {
    tags: /041/,
    element: 'language',
    read: (field) =>
      each('ad')(field).flatMap((codes) => (field.ind2 === '7' ? codes : (codes.match(/[a-z]{3}/g) ?? []))),
  },
  { tags: /530/, element: 'relation', read: note('abcdu') },
  {
    tags: /(?!786)7[678]\d/,
    element: 'relation',
    read: (field) => phrase(each('ot')(field).length > 0 ? 'ot' : 'asn')(field),
  },
  { tags: /440|490/, element: 'relation', read: phrase('anpv') },
  { tags: /6(?:48|51)/, element: 'coverage', read: heading('a') },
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
  const result = emptyDublinCore()
  const used = new Set<Field>()
  const seen: Partial<Record<Element, Set<string>>> = {}
  const add = (element: Element, value: string | undefined, field?: Field): void => {
    if (!value) return
    seen[element] ??= new Set()
    if (!seen[element].has(value)) result[element].push(value)
    seen[element].add(value)
    if (field) used.add(field)
  }

  const fixed = record.get('008')
  const fixedText = fixed && !isDataField(fixed) ? fixed.value : ''
  add('type', RESOURCE_TYPES.find(([codes]) => codes.includes(record.leader[6]!))?.[1])
  if (record.leader[7] === 'c') add('type', 'collection')
  add('language', /^.{35}([a-z]{3})/.exec(fixedText)?.[1], fixed)
  for (const field of record.fields.filter(isDataField)) {
    // An 880 holds another script's form of the field that its $6 names.
    const tag = field.tag === '880' ? (each('6')(field)[0]?.slice(0, 3) ?? '') : field.tag
    const subject = tag === field.tag ? field : { ...field, tag }
    if (isPrivateNote(subject)) continue
    for (const { element, read, when } of rulesFor(tag))
      if (!when || when(subject)) for (const value of read(subject)) add(element, value, field)
  }
  if (result.date.length === 0) add('date', /^.{7}(\d{4})/.exec(fixedText)?.[1], fixed)
  reportOmitted(record, used, options)
  return result
}
