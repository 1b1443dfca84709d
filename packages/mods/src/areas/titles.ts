import { type DataField, trimPunctuation } from '@mrrc/core'
import { splitArticle } from '@mrrc/core/internal'
import type { Draft } from '../draft.js'
import { attribute, leaf, parent } from '../markup.js'
import type { Area, FieldRule } from '../rules.js'
import type { Source } from '../source.js'
import { build, first, joined, type Part, parts, phrase, taken, valueUri } from '../subfields.js'
import { mainNameOf } from './main-name.js'

/** The subfields of a uniform title, other than its parts. */
export const UNIFORM = 'adfgklmorst'
const PARALLEL = 'parallel'
export const RESPONSIBILITY = 'statement of responsibility'

/** The content of a titleInfo. What follows a part's number or name belongs to that part. */
export function titleContent(
  field: DataField,
  codes: string,
  { nonfiling = '0', subtitle = '', numbers = 'n' } = {},
): string {
  const pieces: [name: string, text: string][] = []
  for (const { code, value } of taken(field, `${codes}${numbers}p${subtitle}`)) {
    const last = pieces.at(-1)
    if (numbers.includes(code)) pieces.push(['partNumber', value])
    else if (code === 'p') pieces.push(['partName', value])
    else if (code === subtitle) pieces.push(['subTitle', value])
    else if (last) last[1] = `${last[1].trimEnd()} ${value.trim()}`
    else pieces.push(['title', value])
  }
  let xml = ''
  for (const [name, value] of pieces) {
    const text = trimPunctuation(value)
    const [article, rest] = name === 'title' ? splitArticle(text, nonfiling) : ['', text]
    xml += leaf('nonSort', article, ' xml:space="preserve"') + leaf(name, rest)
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

const variant = (type: string, field: DataField, nonfiling = '0', more = ''): string =>
  parent(
    'titleInfo',
    titleContent(field, 'afg', { nonfiling, subtitle: 'b' }),
    ` type="${type}"${more}${attribute('displayLabel', first(field, 'i'))}${attribute('lang', first(field, 'y'))}`,
  )

const uniform =
  (attributes: string): FieldRule =>
  (field) =>
    parent('titleInfo', titleContent(field, UNIFORM), ` type="uniform"${attributes}${valueUri(field)}`)

/** The statements of responsibility that go with a title: those in its script. */
function responsibilityFor({ peeked }: Source, { root }: Draft): string {
  const notes = root
    .all('note')
    .filter(
      (note) =>
        note.attributeAs('type', (type) => type === RESPONSIBILITY || undefined) &&
        (!peeked.altRepGroup || note.peeked.script === peeked.script),
    )
  return notes.map((note) => note.take()).join(' ; ')
}

function titleField(element: Source, draft: Draft): DataField[] {
  const { attributes } = element
  const { type, altRepGroup, nameTitleGroup } = attributes
  const { script } = element.peeked
  const { content, nonfiling } = readTitle(element, 'a', type === 'uniform' ? undefined : 'b')
  const hasMainName = mainNameOf(draft) !== undefined
  if (type === 'abbreviated') return build('210', '1 ', content)
  if (type === 'translated' && attributes.otherType !== PARALLEL)
    return build('242', `1${nonfiling}`, content, [['y', attributes.lang]])
  if (type === 'uniform') {
    const uri: Part[] = [['0', attributes.valueURI]]
    if (hasMainName && nameTitleGroup && draft.claim('240'))
      return build('240', `1${nonfiling}`, content, uri)
    const isMain =
      !hasMainName && (element.attributes.usage === 'primary' || nameTitleGroup) && draft.claim('130')
    return build(isMain ? '130' : '730', `${nonfiling} `, content, uri)
  }
  if (element.attributeAs('otherType', (kind) => kind === 'analytical' || undefined))
    return build('740', `${nonfiling}2`, [['a', content.map(([, text]) => text).join('. ')]])
  const isProper =
    !type && (draft.claim('245') || (altRepGroup && script && !draft.claim(`245 ${altRepGroup}`)))
  if (!isProper) {
    const { displayLabel } = attributes
    return build('246', (displayLabel ? '1' : '3') + (type === 'translated' ? '1' : ' '), [
      ...parts('i', displayLabel ? [displayLabel] : []),
      ...content.map((part, index): Part => (index ? part : [part[0], part[1]])),
    ])
  }
  draft.claim(`245 ${altRepGroup}`)
  element.attributeAs('usage', (usage) => usage)
  const medium = draft.root
    .all('physicalDescription')
    .filter(({ peeked }) => !altRepGroup || peeked.script === script)
    .flatMap((each) => each.all('form'))
    .find(({ peeked }) => peeked.authority === 'gmd')
    ?.take()
  const subtitle = content.findIndex(([code]) => code === 'b')
  if (medium) content.splice(subtitle < 0 ? content.length : subtitle, 0, ['h', `[${medium}]`])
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
    // Second indicator 1 is a parallel title.
    246: (field) =>
      field.ind2 === '1'
        ? variant('translated', field, '0', ` otherType="${PARALLEL}"`)
        : variant('alternative', field),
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
        ? variant('alternative', field, field.ind1, ' otherType="analytical"') +
          parent('relatedItem', parent('titleInfo', titleContent(field, 'a')), ' type="constituent"')
        : variant('alternative', field, field.ind1),
  },
  toMarc: { titleInfo: titleField },
}
