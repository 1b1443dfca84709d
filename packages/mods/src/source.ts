import type { Context } from '@mrrc/core'
import type { XmlElement } from '@mrrc/xml/tools'

const CONTROLS = /[\x00-\x1f]/g

/** An element that remembers whether its text was taken, so that what no rule took can be reported. */
export class Source {
  readonly name: string
  readonly attributes: Record<string, string | undefined> = Object.create(null)
  readonly children: Source[]
  readonly #text: string
  #isTaken = false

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
      this.attributes[key] = clean(value ?? '').trim() || undefined
    }
    this.children = children.map((child) => new Source(child, context))
    this.#text = clean(text)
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

  /** The paths of the descendants whose text nothing took. */
  untaken(): string[] {
    return this.children.flatMap((child) => [
      ...(!child.#isTaken && child.#text.trim() ? [child.name] : []),
      ...child.untaken().map((path) => `${child.name}/${path}`),
    ])
  }
}
