import { type DataField, trimPunctuation } from '@mrrc/core'
import type { Draft } from '../draft.js'
import { attribute, leaf, parent } from '../markup.js'
import type { Area, FieldRule } from '../rules.js'
import type { Source } from '../source.js'
import { build, first, joined, type Part, parts, phrase, valueUri } from '../subfields.js'
import { mainNameOf } from './main-name.js'

/** The subfields of a uniform title, other than its parts. */
export const UNIFORM = 'adfgklmorst'
export const RESPONSIBILITY = 'statement of responsibility'

/** How many UTF-16 units a count of nonfiling characters covers. An accent counts as a character. */
function articleLength(title: string, indicator: string): number {
  let length = 0
  for (let left = Number(indicator); left > 0 && length < title.length; length++)
    left -= title[length]!.normalize('NFD').length
  // A count that ends inside a word is a mistake.
  return length < title.length && /[^\p{L}\p{N}\p{M}\p{Cs}]/u.test(title[length - 1] ?? '') ? length : 0
}

/** The content of a titleInfo. What follows a part's number or name belongs to that part. */
export function titleContent(
  field: DataField,
  codes: string,
  { nonfiling = '0', subtitle = '', numbers = 'n' } = {},
): string {
  const pieces: [name: string, text: string][] = []
  for (const { code, value } of field.subfields) {
    const last = pieces.at(-1)
    if (numbers.includes(code)) pieces.push(['partNumber', value])
    else if (code === 'p') pieces.push(['partName', value])
    else if (code === subtitle) pieces.push(['subTitle', value])
    else if (!codes.includes(code)) continue
    else if (last) last[1] = `${last[1].trimEnd()} ${value.trim()}`
    else pieces.push(['title', value])
  }
  let xml = ''
  for (const [name, value] of pieces) {
    const text = trimPunctuation(value)
    const article = name === 'title' && nonfiling > '0' ? articleLength(text, nonfiling) : 0
    xml += leaf('nonSort', text.slice(0, article), ' xml:space="preserve"') + leaf(name, text.slice(article))
  }
  return xml
}

/** A titleInfo as subfields, with its count of nonfiling characters. */
export function readTitle(
  element: Source,
  code = 'a',
  subtitleCode?: string,
): { content: Part[]; nonfiling: string } {
  const spaced = element
    .all('nonSort')
    .map((each) => each.takeSpaced())
    .join('')
    .trimStart()
    .replace(/ +$/, ' ')
  const article = /[\p{L}\p{N}]$/u.test(spaced) ? `${spaced} ` : spaced
  const title: Part = [code, article + element.takeAll('title').join(' ; '), '.']
  const content = [title]
  let subtitle: Part | undefined
  for (const child of element.children) {
    if (child.name === 'partNumber') content.push(['n', child.take(), '.'])
    else if (child.name === 'partName')
      content.push(['p', child.take(), content.at(-1)![0] === 'n' ? ',' : '.'])
    else if (child.name !== 'subTitle') continue
    else if (subtitleCode && !subtitle) {
      subtitle = [subtitleCode, child.take(), ' :']
      content.push(subtitle)
    } else (subtitle ?? title)[1] += ` : ${child.take()}`
  }
  const count = article.normalize('NFD').length
  return { content, nonfiling: String(count > 9 ? 0 : count) }
}

const variant = (type: string, field: DataField, nonfiling = '0'): string =>
  parent(
    'titleInfo',
    titleContent(field, 'afg', { nonfiling, subtitle: 'b' }),
    ` type="${type}"${attribute('displayLabel', first(field, 'i'))}${attribute('lang', first(field, 'y'))}`,
  )

const uniform =
  (attributes: string): FieldRule =>
  (field) =>
    parent('titleInfo', titleContent(field, UNIFORM), ` type="uniform"${attributes}${valueUri(field)}`)

/** The statements of responsibility that go with a title: those in its script. */
function responsibilityFor({ attributes }: Source, { root }: Draft): string {
  const notes = root
    .all('note')
    .filter(
      (note) =>
        note.attributes.type === RESPONSIBILITY &&
        (!attributes.altRepGroup || note.attributes.script === attributes.script),
    )
  return notes.map((note) => note.take()).join(' ; ')
}

function titleField(element: Source, draft: Draft): DataField[] {
  const { type, displayLabel, lang, valueURI, altRepGroup, script, nameTitleGroup } = element.attributes
  const { content, nonfiling } = readTitle(element, 'a', type === 'uniform' ? undefined : 'b')
  const hasMainName = mainNameOf(draft) !== undefined
  if (type === 'abbreviated') return build('210', '1 ', content)
  if (type === 'translated') return build('242', `1${nonfiling}`, content, [['y', lang]])
  if (type === 'uniform') {
    const uri: Part[] = [['0', valueURI]]
    if (hasMainName && nameTitleGroup && draft.claim('240'))
      return build('240', `1${nonfiling}`, content, uri)
    const isMain =
      !hasMainName && (element.attributes.usage === 'primary' || nameTitleGroup) && draft.claim('130')
    return build(isMain ? '130' : '730', `${nonfiling} `, content, uri)
  }
  const isProper =
    !type && (draft.claim('245') || (altRepGroup && script && !draft.claim(`245 ${altRepGroup}`)))
  if (!isProper)
    return build('246', displayLabel ? '1 ' : '3 ', [
      ...parts('i', displayLabel ? [displayLabel] : []),
      ...content.map((part, index): Part => (index ? part : [part[0], part[1]])),
    ])
  draft.claim(`245 ${altRepGroup}`)
  return build('245', `${hasMainName ? 1 : 0}${nonfiling}`, content, [
    ['c', responsibilityFor(element, draft), ' /'],
  ])
}

export const titles: Area = {
  toMods: {
    130: uniform(' usage="primary"'),
    210: (field) => variant('abbreviated', field),
    240: uniform(' nameTitleGroup="1"'),
    242: (field) => variant('translated', field, field.ind2),
    245: (field) =>
      parent('titleInfo', titleContent(field, 'afgks', { nonfiling: field.ind2, subtitle: 'b' })) +
      leaf('note', joined(field, 'c'), ` type="${RESPONSIBILITY}"`),
    246: (field) => variant('alternative', field),
    247: (field) =>
      parent(
        'titleInfo',
        leaf('title', phrase(field, 'abnp')),
        ' type="alternative" displayLabel="Former title:"',
      ),
    // An analytical entry (second indicator 2) names a work inside the item.
    730: (field, record) =>
      field.ind2 === '2'
        ? parent('relatedItem', parent('titleInfo', titleContent(field, UNIFORM)), ' type="constituent"')
        : uniform('')(field, record),
    740: (field) =>
      field.ind2 === '2'
        ? parent('relatedItem', parent('titleInfo', titleContent(field, 'a')), ' type="constituent"')
        : variant('alternative', field, field.ind1),
  },
  toMarc: { titleInfo: titleField },
}
