// A field and its 880 are elements with the same altRepGroup. That of the 880 also has a script.
import type { DataField } from '@mrrc/core'
import { consume, linkOf } from '@mrrc/core/internal'
import { keyOf, type Terms } from './rules.js'
import type { Source } from './source.js'

export interface Link {
  /** The $6. */
  subfield: DataField['subfields'][number]
  tag: string
  occurrence: string
  script: string | undefined
}

/** MARC's codes, and those of ISO 15924. MARC has one code for Chinese, Japanese and Korean. */
const SCRIPTS: Terms = {
  '(3': 'Arab',
  '(4': 'Arab',
  '(B': 'Latn',
  $1: 'CJK',
  '(N': 'Cyrl',
  '(Q': 'Cyrl',
  '(S': 'Grek',
  '(2': 'Hebr',
}
const DETECTED = ['Arab', 'Cyrl', 'Grek', 'Hebr', 'Deva', 'Thai', 'Hang', 'Hira', 'Kana', 'Hani'].map(
  (code) => [code, new RegExp(`\\p{Script=${code}}`, 'u')] as const,
)
const UNDETERMINED = 'Zyyy'
const NO_PARTNER = '00'

const twoDigits = (occurrence: number): string => String(occurrence).padStart(2, '0')

export function findLink(field: DataField): Link | undefined {
  for (const subfield of field.subfields) {
    if (subfield.code !== '6') continue
    const { tag, occurrence, script } = linkOf(field)
    return tag ? { subfield, tag, occurrence: twoDigits(occurrence), script } : undefined
  }
  return undefined
}

function scriptOf(field: DataField, { script = '' }: Link): string {
  if (/^[A-Z][a-z]{3}$/.test(script)) return script
  if (Object.hasOwn(SCRIPTS, script)) return SCRIPTS[script]!
  const text = field.subfields.map(({ value }) => value).join('')
  return DETECTED.find(([, letters]) => letters.test(text))?.[0] ?? UNDETERMINED
}

/** Adds the link to a field's outermost elements. The schema allows none on relatedItem, so its children take it. */
export function markLinked(xml: string, field: DataField, link: Link): string {
  const attributes = ` altRepGroup="${link.occurrence}"${field.tag === '880' ? ` script="${scriptOf(field, link)}"` : ''}`
  consume(link.subfield)
  let depth = 0
  return xml.replace(/<(\/?)(\w+)/g, (tag, slash: string, name: string) => {
    if (name === 'relatedItem') return tag
    depth += slash ? -1 : 1
    return !slash && depth === 1 ? tag + attributes : tag
  })
}

function linkAttributes(element: Source): Source['attributes'] {
  return ((element.name === 'relatedItem' && element.children[0]) || element).peeked
}

const isTitleProper = ({ name, peeked }: Source): boolean => name === 'titleInfo' && !peeked.type

/** Turns the elements that repeat another in a second script into 880s. */
export class ScriptLinker {
  readonly partnersFirst: Source[]
  /** For each alternate, the element that it repeats, if any. */
  readonly #partners = new Map<Source, Source | undefined>()
  readonly #fields = new Map<Source, DataField[]>()
  #count = 0

  constructor({ children }: Source) {
    const groups = new Map<string, Source[]>()
    const hasTitle = children.some((child) => isTitleProper(child) && child.peeked.altRepGroup !== NO_PARTNER)
    for (const child of children) {
      const { altRepGroup, script } = linkAttributes(child)
      const key = `${child.name} ${altRepGroup} ${altRepGroup === NO_PARTNER && isTitleProper(child)}`
      // A record needs a 245, so its only titles are a pair whatever their group is called.
      if (altRepGroup === NO_PARTNER && script && (hasTitle || !isTitleProper(child)))
        this.#partners.set(child, undefined)
      else if (groups.has(key)) groups.get(key)!.push(child)
      else if (altRepGroup) groups.set(key, [child])
    }
    for (const members of groups.values()) {
      const inScript = (script?: string): Source | undefined =>
        members.find((each) => linkAttributes(each).script === script)
      const partner = inScript(undefined) ?? inScript('Latn') ?? members[0]!
      for (const member of members)
        if (
          linkAttributes(member).script !== linkAttributes(partner).script ||
          (member !== partner && isTitleProper(member) && member.peeked.script)
        )
          this.#partners.set(member, partner)
    }
    this.partnersFirst = [...children.filter((child) => !this.#partners.has(child)), ...this.#partners.keys()]
  }

  link(element: Source, fields: DataField[]): DataField[] {
    if (!this.#partners.has(element)) {
      this.#fields.set(element, fields)
      return fields
    }
    const { script = UNDETERMINED } = linkAttributes(element)
    const code =
      script === UNDETERMINED
        ? ''
        : `/${keyOf(SCRIPTS, script) ?? script}${/^(Arab|Hebr)$/.test(script) ? '/r' : ''}`
    const partners = this.#fields.get(this.#partners.get(element)!)
    return fields.map((field, index) => {
      const partner = partners?.[index]
      if (partner && !linkOf(partner).tag)
        partner.subfields.unshift({ code: '6', value: `880-${twoDigits(++this.#count)}` })
      const value = `${(partner ?? field).tag}-${partner ? twoDigits(linkOf(partner).occurrence) : NO_PARTNER}${code}`
      // A second title or main entry is read as an added one, so the partner knows better what it is.
      const { ind1, ind2 } = partner && partner.tag !== field.tag ? partner : field
      return {
        tag: '880',
        ind1,
        ind2: partner?.tag === '245' ? '0' : ind2,
        subfields: [{ code: '6', value }, ...field.subfields],
      }
    })
  }
}
