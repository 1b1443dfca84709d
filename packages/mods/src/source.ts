import type { Context } from '@mrrc/core'
import type { XmlElement } from '@mrrc/xml/tools'

const CONTROLS = /[\x00-\x1f]/g

/** Attributes that say how the XML is written, and nothing of the resource. */
const MARKUP = /^(?:version|schemaLocation|space|encoding|ID|IDREF|altRepGroup|nameTitleGroup)$/
/** Lists that MARC 21 implies. */
const IMPLIED_AUTHORITY = /^(?:marcrelator|marcorg|iso639-2b)$/

type Attributes = Record<string, string | undefined>

/** An element that remembers whether its text and attributes were taken, so that what no rule took can be reported. */
export class Source {
  readonly name: string
  /** The attributes, for a look that does not count as taking them. */
  readonly peeked: Attributes = Object.create(null)
  readonly children: Source[]
  readonly #text: string
  #isTaken = false
  /** The names of the attributes that nothing has taken. */
  readonly #unread: string[] = []
  #watched: Attributes | undefined

  constructor(
    { name, prefix, attributes, qualifiedAttributes, children, text, line }: XmlElement,
    context: Context,
  ) {
    const clean = (value: string): string => {
      const spaced = value.replace(/[ \t\r\n]+/g, (run) => (/[^ ]/.test(run) ? ' ' : run))
      if (spaced.search(CONTROLS) < 0) return spaced
      context.repair(
        'INVALID_VALUE',
        `MARC 21 cannot hold the control character in <${name}>`,
        'wrote U+FFFD',
        { line },
      )
      return spaced.replace(CONTROLS, '\ufffd')
    }
    this.name = name
    for (const key in attributes) {
      // MODS borrows xlink:href and xml:lang. No other attribute of another namespace stands for one of its own.
      const value =
        key === 'href' || key === 'lang'
          ? attributes[key]
          : (qualifiedAttributes[key] ?? qualifiedAttributes[prefix + key])
      this.peeked[key] = clean(value ?? '').trim() || undefined
      if (attributes[key]!.trim()) this.#unread.push(key)
    }
    this.children = children.map((child) => new Source(child, context))
    this.#text = clean(text)
  }

  /** To read one of these is to take it. */
  get attributes(): Attributes {
    if (this.#unread.length === 0) return this.peeked
    this.#watched ??= new Proxy(this.peeked, {
      get: (_, name: string) => this.attributeAs(name, (value) => value),
    })
    return this.#watched
  }

  /** Takes an attribute if `find` makes something of it. */
  attributeAs<Value>(name: string, find: (value: string) => Value | undefined): Value | undefined {
    const value = this.peeked[name]
    const found = value === undefined ? undefined : find(value)
    const at = found === undefined ? -1 : this.#unread.indexOf(name)
    if (at >= 0) this.#unread.splice(at, 1)
    return found
  }

  /** The text with any spaces around it. */
  takeSpaced(): string {
    this.#isTaken = true
    return this.#text
  }

  take(): string {
    return this.takeSpaced().trim()
  }

  /** Takes the text if `find` makes something of it. */
  takeAs<Value>(find: (text: string) => Value | undefined): Value | undefined {
    const found = find(this.#text.trim())
    if (found !== undefined) this.#isTaken = true
    return found
  }

  /** The descendants along a path of names. */
  all(name: string, ...rest: string[]): Source[] {
    const found = this.children.filter((child) => child.name === name)
    const [next, ...further] = rest
    return next ? found.flatMap((child) => child.all(next, ...further)) : found
  }

  takeAll(name: string, ...rest: string[]): string[] {
    return this.all(name, ...rest).flatMap((child) => child.take() || [])
  }

  /** Whether any text in it, at any depth, was taken. */
  get isUsed(): boolean {
    return (this.#isTaken && this.#text.trim() !== '') || this.children.some((child) => child.isUsed)
  }

  /** Adds to `found` the attributes that nothing took, as `note/@type`, and further values, as `genre[2]`. */
  findUntakenParts(found: Set<string>, path = ''): void {
    const { authority, altRepGroup, href, valueURI } = this.peeked
    if (path && !this.isUsed) {
      // An element that is only a link has no text to be reported by.
      if (href) found.add(`${path}@href`)
      if (valueURI) found.add(`${path}@valueURI`)
    } else
      for (const name of this.#unread) {
        const isImplied =
          name === 'script' || name === 'usage'
            ? altRepGroup
            : name === 'authority' && IMPLIED_AUTHORITY.test(authority ?? '')
        if (!isImplied && !MARKUP.test(name)) found.add(`${path}@${name}`)
      }
    let kept: Set<string> | undefined
    for (const child of this.children) {
      if (!child.isUsed && child.#hasText) {
        kept ??= new Set(this.children.filter(({ isUsed }) => isUsed).map(({ name }) => name))
        if (kept.has(child.name)) found.add(`${path}${child.name}[2]`)
      } else child.findUntakenParts(found, `${path}${child.name}/`)
    }
  }

  get #hasText(): boolean {
    return this.#text.trim() !== '' || this.children.some((child) => child.#hasText)
  }

  /** The paths of the descendants whose text nothing took. */
  untaken(): string[] {
    return this.children.flatMap((child) => [
      ...(!child.#isTaken && child.#text.trim() ? [child.name] : []),
      ...child.untaken().map((path) => `${child.name}/${path}`),
    ])
  }
}
