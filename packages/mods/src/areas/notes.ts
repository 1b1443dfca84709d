// Notes, and the elements that MARC keeps among them: abstract, contents, audience and access.
import type { DataField } from '@mrrc/core'
import { isPrivateNote } from '@mrrc/core/tools'
import { attribute, leaf } from '../markup.js'
import { type Area, forTags, keyOf, type Terms } from '../rules.js'
import type { Source } from '../source.js'
import { build, joined, taken } from '../subfields.js'
import { RESPONSIBILITY } from './titles.js'

const NOTE_TYPES: Terms = {
  254: 'musical presentation',
  306: 'playing time',
  362: 'date/sequential designation',
  382: 'medium of performance',
  502: 'thesis',
  504: 'bibliography',
  508: 'creation/production credits',
  511: 'performers',
  515: 'numbering',
  518: 'venue',
  524: 'preferred citation',
  530: 'additional physical form',
  533: 'reproduction',
  535: 'original location',
  536: 'funding',
  538: 'system details',
  541: 'acquisition',
  545: 'biographical/historical',
  546: 'language',
  561: 'ownership',
  562: 'version identification',
  581: 'publications',
  583: 'action',
  585: 'exhibitions',
}
const NOTE_INDICATORS: Terms = { 362: '1 ', 511: '0 ' }
const ACCESS_TYPES: Terms = { 506: 'restriction on access', 540: 'use and reproduction' }
/** The first indicators of 520 and 505. */
const ABSTRACT_LABELS: Terms = {
  ' ': 'Summary',
  0: 'Subject',
  1: 'Review',
  2: 'Scope and content',
  3: 'Abstract',
  4: 'Content advice',
}
const CONTENTS_LABELS: Terms = { 0: 'Contents', 1: 'Incomplete contents', 2: 'Partial contents' }
/** 008/22. */
const AUDIENCES: Terms = {
  j: 'juvenile',
  a: 'preschool',
  b: 'juvenile',
  c: 'juvenile',
  d: 'adolescent',
  e: 'adult',
  f: 'specialized',
  g: 'general',
}
const hasAudience = (material = ''): boolean => /^(book|computerFile|music|visualMaterial)$/.test(material)

const TEXT = '3abcdefghijklmnopqrstuvxz'
/** 510 and 534 are related items. 59X are local, and often for staff only. */
const NOTE_TAGS = Array.from({ length: 89 }, (_, index) => String(500 + index)).filter(
  (tag) => tag !== '510' && tag !== '534',
)

/** What the subfields of 382 add to a medium. */
const PERFORMER_LABELS: Terms = {
  b: 'solo ',
  d: 'doubling ',
  p: 'or ',
  r: 'soloists: ',
  s: 'performers: ',
  t: 'ensembles: ',
}

/** "violin (2); piano (1); performers: 3". */
function performers(field: DataField): string {
  let text = ''
  for (const { code, value } of taken(field, '3abdenprstv'))
    text += 'env'.includes(code)
      ? ` (${value.trim()})`
      : `${text && '; '}${PERFORMER_LABELS[code] ?? ''}${value.trim()}`
  return text.trim()
}

/** The code that an attribute's value has in a table. */
const codeOf = (element: Source, name: string, terms: Terms): string | undefined =>
  element.attributeAs(name, (value) => keyOf(terms, value))

export const notes: Area = {
  fromCodes: ({ fixed, material }) =>
    hasAudience(material) ? leaf('targetAudience', AUDIENCES[fixed[22]!], ' authority="marctarget"') : '',
  toMods: {
    ...forTags([...NOTE_TAGS, ...Object.keys(NOTE_TYPES)], (field) =>
      isPrivateNote(field) ? '' : leaf('note', joined(field, TEXT), attribute('type', NOTE_TYPES[field.tag])),
    ),
    382: (field) => leaf('note', performers(field), attribute('type', NOTE_TYPES[field.tag])),
    505: (field) =>
      leaf('tableOfContents', joined(field, 'agrt'), attribute('displayLabel', CONTENTS_LABELS[field.ind1])),
    520: (field) =>
      leaf('abstract', joined(field, 'ab'), attribute('displayLabel', ABSTRACT_LABELS[field.ind1])),
    521: (field) => leaf('targetAudience', joined(field, 'ab')),
    ...forTags(Object.keys(ACCESS_TYPES), (field) =>
      leaf('accessCondition', joined(field, '3abcdefu'), attribute('type', ACCESS_TYPES[field.tag])),
    ),
  },
  toMarc: {
    note(element, { root }) {
      if (element.peeked.type === RESPONSIBILITY && root.children.some(({ name }) => name === 'titleInfo'))
        return []
      const tag = codeOf(element, 'type', NOTE_TYPES) ?? '500'
      return build(tag, NOTE_INDICATORS[tag] ?? '  ', [['a', element.take()]])
    },
    tableOfContents: (element) =>
      build('505', `${codeOf(element, 'displayLabel', CONTENTS_LABELS) ?? 0} `, [['a', element.take()]]),
    abstract: (element) =>
      build('520', `${codeOf(element, 'displayLabel', ABSTRACT_LABELS) ?? ' '} `, [['a', element.take()]]),
    targetAudience(element, draft) {
      const code =
        element.attributeAs('authority', (name) => name === 'marctarget' || undefined) &&
        hasAudience(draft.material) &&
        keyOf(AUDIENCES, element.take())
      if (!code || !draft.claim('008/22')) return build('521', '  ', [['a', element.take()]])
      draft.setFixed(22, code)
      return []
    },
    accessCondition: (element) =>
      build(
        element.attributeAs('type', (type) =>
          /^restriction/i.test(type) ? '506' : /^use/i.test(type) ? '540' : undefined,
        ) ?? '540',
        '  ',
        [['a', element.take()]],
        [['u', element.attributes.href]],
      ),
  },
}
