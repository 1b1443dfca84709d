// Finds record elements at any depth. Each is parsed on its own, so one that is broken costs no other.

import { type Context, type Input, MarcError } from '@mrrc/core'
import { decodeLatin1, decodeUtf8 } from '@mrrc/core/tools'
import { Envelope } from './envelope.js'
import { localName, type Markup, readMarkup } from './markup.js'
import { PACKED_START, unpack } from './packed.js'
import { NEED_MORE, RecordEndFinder } from './record-end.js'
import { RepeatFinder } from './repeats.js'
import { noticeReader } from './reply.js'
import { controlNumberIn, type Variant, type Vocabulary } from './vocabulary.js'

const VISIBLE = /[^ \t\r\n]/

const isSpace = (byte: number | undefined): boolean =>
  byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09

type Spelling = Variant & { ends: RecordEndFinder }

export class ElementSplitter {
  readonly #envelope: Envelope
  readonly #spellings: Spelling[]
  readonly #repeats = new RepeatFinder()
  /** That of the latest record. */
  #current: Spelling
  #isDone = false

  constructor(
    private readonly vocabulary: Vocabulary,
    context: Context,
  ) {
    this.#envelope = new Envelope(vocabulary, context)
    this.#spellings = [vocabulary, ...(vocabulary.variants ?? [])].map((each) => ({
      record: each.record,
      parts: each.parts,
      commonParts: 'commonParts' in each ? each.commonParts : undefined,
      isRecord: (namespace, firstChild) => each.isRecord(namespace, firstChild),
      ends: new RecordEndFinder(each.record),
    }))
    this.#current = this.#spellings[0]!
  }

  split(input: Input): number {
    this.#repeats.open(input.bytes)
    const { from, isWaiting } = this.#takeRepeats(input, 0)
    // What is left is split on the next call, so the string is made of that alone.
    if (isWaiting || (from > 0 && !input.atEnd)) return from
    const text = decodeLatin1(input.bytes, 0, input.bytes.length)
    const used = this.#scan(input, text, from)
    if (!input.atEnd || this.#isDone) return input.atEnd ? text.length : used
    this.#isDone = true
    if (used === text.length || !this.#rejectCut(input, text, used)) this.#envelope.end(input)
    return text.length
  }

  /** Takes the records from `start` on that begin as the last did, with only white space between. */
  #takeRepeats(input: Input, start: number): { from: number; isWaiting: boolean } {
    const { bytes } = input
    for (let from = start; ; ) {
      let at = from
      while (isSpace(bytes[at])) at++
      const end = this.#repeats.find(at)
      if (end === NEED_MORE && !input.atEnd) return { from: at, isWaiting: true }
      if (end === NEED_MORE || end === undefined) return { from, isWaiting: false }
      if (this.#envelope.admitRecord(input, at)) input.frame(at, end)
      from = end
    }
  }

  /** Returns where it stopped for want of more text. */
  #scan(input: Input, text: string, start: number, isPacked = false): number {
    for (let from = start; ; ) {
      const at = text.indexOf('<', from)
      const end = at < 0 ? text.length : at
      const isInCollection = this.#envelope.parent === this.vocabulary.collection
      const stray = isInCollection ? text.slice(from, end).search(VISIBLE) : -1
      if (stray >= 0 && at < 0 && !input.atEnd) return from + stray
      if (stray >= 0) this.#envelope.noteText(input, from + stray, end)
      if (at < 0) return end
      from = this.#next(input, text, at)
      if (from === NEED_MORE) return at
      if (!isPacked) from = this.#takeRepeats(input, from).from
    }
  }

  #next(input: Input, text: string, at: number): number {
    const markup = readMarkup(text, at)
    if (!markup) return NEED_MORE
    if (markup.kind === 'other') return markup.end
    if (markup.kind === 'end') return this.#envelope.close(input, markup)
    const local = localName(markup.name)
    if (this.#current.commonParts?.test(local))
      return this.#rejectStray(input, text, at, local, this.#current)
    for (const spelling of this.#spellings) {
      if (local === spelling.record) return this.#takeRecord(input, text, at, markup, spelling)
      if (spelling.parts.includes(local)) return this.#rejectStray(input, text, at, local, spelling)
    }
    if (local === 'recordData' && markup.kind === 'start') return this.#takeRecordData(input, text, markup)
    return this.#takeWrapper(input, text, at, markup)
  }

  #takeWrapper(input: Input, text: string, at: number, markup: Markup): number {
    const readNotice = noticeReader(markup, this.#envelope.parent)
    if (!readNotice) return this.#envelope.enter(input, markup)
    const end = markup.kind === 'empty' ? markup.end : text.indexOf(`</${markup.name}`, markup.end)
    if (end < 0) return NEED_MORE
    const notice = readNotice(decodeUtf8(input.bytes, markup.end, end))
    if (notice) this.#envelope.note(input, at, notice)
    return end
  }

  #takeRecord(input: Input, text: string, at: number, markup: Markup, spelling: Spelling): number {
    const first = markup.kind === 'empty' ? markup : nextTag(text, markup.end)
    if (!first) return NEED_MORE
    const firstChild = first === markup || first.kind === 'end' ? undefined : localName(first.name)
    // The namespace is looked up only where the content leaves a doubt.
    const isSure = spelling.isRecord('', firstChild)
    if (!isSure && !spelling.isRecord(this.#envelope.namespaceOf(markup), firstChild))
      return this.#envelope.enter(input, markup)
    this.#current = spelling
    this.#repeats.learn(markup.name, isSure && firstChild ? first.name : '')
    const end = markup.kind === 'empty' ? markup.end : spelling.ends.find(text, markup.end)
    if (end === NEED_MORE) return NEED_MORE
    if (this.#envelope.admitRecord(input, at)) input.frame(at, end)
    return end
  }

  #rejectStray(input: Input, text: string, at: number, local: string, spelling: Spelling): number {
    const end = spelling.ends.find(text, at + 1)
    if (end === NEED_MORE && !input.atEnd) return NEED_MORE
    const { record } = spelling
    this.#envelope.admitRecord(input, at)
    this.#envelope.abandon(end === NEED_MORE)
    const stop = end === NEED_MORE ? text.length : end
    input.reject(
      at,
      stop,
      new MarcError('MALFORMED', `expected a <${record}> of ${this.vocabulary.name} around <${local}>`),
    )
    return stop
  }

  /** SRU may pack a record as escaped text. */
  #takeRecordData(input: Input, text: string, markup: Markup): number {
    const head = text.slice(markup.end, markup.end + 256)
    const isPacked = PACKED_START.test(head)
    const end = text.indexOf(`</${markup.name}`, markup.end)
    if (end < 0 && (isPacked || (head.length < 256 && !input.atEnd))) return NEED_MORE
    if (!isPacked) return this.#envelope.enter(input, markup)
    // Packed text is a document of its own, which inherits no namespace.
    this.#envelope.enter(input, { ...markup, attributes: ' xmlns=""' })
    const inner = unpack(input, text, markup.end, end)
    const used = this.#scan(inner.input, inner.text, 0, true)
    if (used < inner.text.length) this.#rejectCut(inner.input, inner.text, used)
    return end
  }

  /** False if nothing shows that the text which was cut short is of this format. */
  #rejectCut(input: Input, text: string, at: number): boolean {
    const isInRecord = text.includes(this.#current.record, at) && readMarkup(text, at) !== undefined
    if (!this.#envelope.hasRecords && !isInRecord) return false
    this.#envelope.admitRecord(input, at)
    const id = controlNumberIn(decodeUtf8(input.bytes, at, Math.min(text.length, at + 2000)))
    const reason = isInRecord
      ? 'the record is truncated: the input ends inside it'
      : 'the input is truncated inside a tag'
    input.reject(at, text.length, new MarcError('TRUNCATED', reason, { controlNumber: id }))
    return true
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
