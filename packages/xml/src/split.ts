// Finds record elements at any depth. Each is parsed on its own, so one that is broken costs no other.
import { type Input, type Limits, MarcError } from '@mrrc/core'
import { decodeLatin1, decodeUtf8 } from '@mrrc/core/tools'
import { declaredNamespace, localName, type Markup, readMarkup } from './markup.js'

/** What the records of a format are called. Names have no prefix. */
export interface Vocabulary {
  /** For messages. */
  name: string
  record: string
  /** An element that shows the format even when it is empty. */
  collection: string
  /** Elements that belong only inside a record. */
  parts: readonly string[]
  isRecord(namespace: string, firstChild: string | undefined): boolean
}

const NEED_MORE = -1
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

export class ElementSplitter {
  /** The wrapping elements that are open. */
  readonly #open: Markup[] = []
  readonly #boundary: RegExp
  readonly #name: RegExp
  #foundRecord = false
  #foundEmptyCollection = false
  #previous: Markup | undefined
  #isDone = false

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly limits: Limits,
  ) {
    this.#name = new RegExp(`${vocabulary.record}[/>\\s]`, 'g')
    this.#boundary = new RegExp(`<(?:[!?]|/?(?:[\\w.-]+:)?${vocabulary.record}[\\s/>])`, 'g')
  }

  split(input: Input): number {
    const text = decodeLatin1(input.bytes, 0, input.bytes.length)
    for (let at = text.indexOf('<'); at >= 0; ) {
      const next = this.#next(input, text, at)
      if (next === NEED_MORE && !input.atEnd) return at
      if (next === NEED_MORE) this.#endInside(input, text, at)
      at = next === NEED_MORE ? -1 : text.indexOf('<', next)
    }
    if (input.atEnd && !this.#isDone) this.#end(input)
    return text.length
  }

  #next(input: Input, text: string, at: number): number {
    const markup = readMarkup(text, at)
    if (!markup) return NEED_MORE
    if (markup.kind === 'other') return markup.end
    const local = localName(markup.name)
    let next = markup.end
    if (markup.kind === 'end') this.#close(markup)
    else if (this.vocabulary.parts.includes(local)) next = this.#rejectStray(input, text, at, local)
    else if (local === this.vocabulary.record) next = this.#takeRecord(input, text, at, markup)
    else if (local === 'recordData' && markup.kind === 'start')
      next = this.#takePackedRecord(input, text, markup)
    else this.#enter(markup)
    if (next !== NEED_MORE) this.#previous = markup
    return next
  }

  #enter(markup: Markup): number {
    if (markup.kind === 'empty')
      this.#foundEmptyCollection ||= localName(markup.name) === this.vocabulary.collection
    else if (this.#open.push(markup) > this.limits.maxDepth) {
      throw new MarcError(
        'LIMIT_EXCEEDED',
        `elements are nested deeper than maxDepth (${this.limits.maxDepth})`,
      )
    }
    return markup.end
  }

  #close({ name }: Markup): void {
    const index = this.#open.findLastIndex((each) => each.name === name)
    if (index < 0) return
    this.#foundEmptyCollection ||=
      this.#open[index] === this.#previous && localName(name) === this.vocabulary.collection
    this.#open.length = index
  }

  #namespaceOf(markup: Markup): string {
    const prefix = markup.name.slice(0, Math.max(0, markup.name.indexOf(':')))
    let namespace = declaredNamespace(markup.attributes, prefix)
    for (let index = this.#open.length - 1; index >= 0; index--)
      namespace ??= declaredNamespace(this.#open[index]!.attributes, prefix)
    return namespace ?? ''
  }

  #takeRecord(input: Input, text: string, at: number, markup: Markup): number {
    const first = markup.kind === 'empty' ? markup : nextTag(text, markup.end)
    if (!first) return NEED_MORE
    const firstChild = first === markup || first.kind === 'end' ? undefined : localName(first.name)
    // The namespace is looked up only where the content leaves a doubt.
    if (
      !this.vocabulary.isRecord('', firstChild) &&
      !this.vocabulary.isRecord(this.#namespaceOf(markup), firstChild)
    ) {
      return this.#enter(markup)
    }
    const end = markup.kind === 'empty' ? markup.end : this.#findRecordEnd(text, markup.end)
    if (end === NEED_MORE) return NEED_MORE
    this.#foundRecord = true
    input.frame(at, end)
    return end
  }

  /** After the record's end tag or, if it has lost that, before the next record. */
  #findRecordEnd(text: string, from: number): number {
    // Nearly always, the record's name next occurs in its end tag. A search for it alone can skip ahead.
    this.#name.lastIndex = from
    const next = this.#name.exec(text)?.index ?? from
    const body = text.slice(from, next)
    const tagAt = body.lastIndexOf('<')
    const isPlain =
      !(body.includes('!') && body.includes('<!')) && !(body.includes('?') && body.includes('<?'))

    const boundary = this.#boundary
    boundary.lastIndex = isPlain && tagAt >= 0 ? from + tagAt : from
    for (let match = boundary.exec(text); match; match = boundary.exec(text)) {
      const markup = readMarkup(text, match.index)
      if (!markup) break
      if (markup.kind !== 'other') return markup.kind === 'end' ? markup.end : match.index
      boundary.lastIndex = markup.end
    }
    return NEED_MORE
  }

  #rejectStray(input: Input, text: string, at: number, local: string): number {
    const end = this.#findRecordEnd(text, at + 1)
    if (end === NEED_MORE && !input.atEnd) return NEED_MORE
    const { record } = this.vocabulary
    if (end === NEED_MORE) this.#open.length = 0
    else if (localName(this.#open.at(-1)?.name ?? '') === record) this.#open.pop()
    this.#foundRecord = true
    const stop = end === NEED_MORE ? text.length : end
    input.reject(
      at,
      stop,
      new MarcError('MALFORMED', `expected a <${record}> of ${this.vocabulary.name} around <${local}>`),
    )
    return stop
  }

  /** SRU may pack a record as escaped text. */
  #takePackedRecord(input: Input, text: string, markup: Markup): number {
    const end = text.indexOf(`</${markup.name}`, markup.end)
    const head = text.slice(markup.end, markup.end + 256)
    const isPacked = /^\s*(?:&lt;|<!\[CDATA\[)/.test(head)
    if (end < 0 && (isPacked || (head.length < 256 && !input.atEnd))) return NEED_MORE
    if (!isPacked) return this.#enter(markup)
    const unpacked = unpack(text.slice(markup.end, end))
    const bytes = Uint8Array.from(unpacked.replace(/^\s*(?:<\?xml[^>]*>\s*)?/, '').trimEnd(), (byte) =>
      byte.charCodeAt(0),
    )
    this.#foundRecord = true
    input.frame(0, bytes.length, { bytes, line: input.lineAt(markup.end) })
    this.#enter(markup)
    return end
  }

  #endInside(input: Input, text: string, at: number): void {
    const isInRecord = text.includes(`${this.vocabulary.record}`, at) && readMarkup(text, at) !== undefined
    if (!this.#foundRecord && !isInRecord) return
    this.#isDone = true
    const id = /tag=["']001["'][^<>]*>([^<]*)</.exec(
      decodeUtf8(input.bytes, at, Math.min(text.length, at + 2000)),
    )?.[1]
    const reason = isInRecord
      ? 'the record is truncated: the input ends inside it'
      : 'the input is truncated inside a tag'
    input.reject(at, text.length, new MarcError('TRUNCATED', reason, { controlNumber: id }))
  }

  #end(input: Input): void {
    this.#isDone = true
    const { name, record } = this.vocabulary
    const [root] = this.#open
    if (!this.#foundRecord && !this.#foundEmptyCollection) {
      if (root && localName(root.name) === this.vocabulary.collection)
        throw new MarcError('TRUNCATED', 'the input ends before its first record')
      throw new MarcError('WRONG_FORMAT', `the input holds no ${name} in XML: expected <${record}> elements`)
    }
    const end = input.bytes.length
    if (root)
      input.reject(
        end,
        end,
        new MarcError('TRUNCATED', `the input ends before </${root.name}>, so records may be missing`),
      )
  }
}

/** The next tag, past any text and comments. */
function nextTag(text: string, from: number): Markup | undefined {
  for (let at = text.indexOf('<', from); at >= 0; ) {
    const markup = readMarkup(text, at)
    if (markup?.kind !== 'other') return markup
    at = text.indexOf('<', markup.end)
  }
  return undefined
}

/** Undoes one level of escaping. Other references mean the same to the record's own parser. */
function unpack(text: string): string {
  return text.replace(
    /<!\[CDATA\[([\s\S]*?)\]\]>|&(lt|gt|amp|quot|apos);/g,
    (_, section, entity) => section ?? ENTITIES[entity],
  )
}
