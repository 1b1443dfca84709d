import { type Context, decodeMarc8, MarcError, type Place } from '@mrrc/core'
import { ByteWriter } from '@mrrc/core/tools'
import { meaningOf } from './mnemonics.js'

const MNEMONIC = /\{([\w+]{1,10})\}/g
const MNEMONIC_OR_CHARACTER = /\{([\w+]{1,10})\}|./gsu
const FIRST_MNEMONIC = /^\{([\w+]{1,10})\}/
/** A character as Sierra writes it in MARC-8. */
const SIERRA_REFERENCE = /\{u[0-9A-Fa-f]{4}\}/
const ESCAPE = '\x1b'
/** Escape sequences that choose the set for bytes 21-7E. */
const G0_ESCAPE = /^(?:[gbps]|[(,]!?.|\$[(,]?[^(,)-])/s

/** The first character of `text` as it is written, which may be a mnemonic. */
export function firstCharacter(text: string): string {
  const match = text[0] === '{' ? FIRST_MNEMONIC.exec(text) : null
  if (match && meaningOf(match[1]!)) return match[0]
  return text.slice(0, text.codePointAt(0)! > 0xffff ? 2 : 1)
}

/** Expands the mnemonics of one record. Only a value that holds MARC-8 is normalised. */
export class ValueReader {
  decodedMarc8 = false
  readonly #context: Context
  readonly #isBytes: boolean
  readonly #claimsMarc8: boolean

  /** With `isBytes`, each character of the text stands for a byte of MARC-8. `claimsMarc8` is leader/09. */
  constructor(context: Context, isBytes: boolean, claimsMarc8: boolean) {
    this.#context = context
    this.#isBytes = this.decodedMarc8 = isBytes
    this.#claimsMarc8 = claimsMarc8 || isBytes
  }

  /** For leaders, tags, indicators and control fields, where a backslash is a blank. */
  readFixed(text: string, place: Place): string {
    return this.read(text.replaceAll('\\', ' '), place)
  }

  read(text: string, place: Place, subfield?: string): string {
    let isMarc8 =
      this.#isBytes ||
      (this.#claimsMarc8 && (text.includes(ESCAPE) || text.includes('&#x') || SIERRA_REFERENCE.test(text)))
    if (!isMarc8 && !text.includes('{')) return text
    const plain = text.replace(MNEMONIC, (written, name) => {
      const meaning = meaningOf(name)
      isMarc8 ||= meaning?.isMarc8 === true
      return meaning?.text ?? written
    })
    return isMarc8 ? this.#decode(this.#toMarc8(text), { ...place, subfield }) : plain
  }

  #toMarc8(text: string): Uint8Array {
    const out = new ByteWriter(text.length + 16)
    const references = new ReferenceWriter(out)
    for (const { 0: written, 1: name, index } of text.matchAll(MNEMONIC_OR_CHARACTER)) {
      const meaning = name === undefined ? undefined : meaningOf(name)
      const isBytes = meaning ? meaning.isMarc8 : this.#isBytes
      const mayRefer = this.#claimsMarc8 && !meaning
      for (const character of meaning?.text ?? written) {
        const point = character.codePointAt(0)!
        const sequel = character === '&' ? '#x' : character === '{' ? 'u' : undefined
        const posesAsReference =
          sequel !== undefined &&
          !mayRefer &&
          (written.startsWith(character + sequel) || text.startsWith(sequel, index + written.length))
        if (posesAsReference || (point >= 0x7f && !isBytes)) references.write(point)
        else out.writeByte(point)
      }
    }
    return out.bytes.subarray(0, out.length)
  }

  #decode(bytes: Uint8Array, place: Place): string {
    const context = this.#context
    this.decodedMarc8 = true
    try {
      return decodeMarc8(bytes, {
        strictness: context.strictness,
        onWarning: ({ code, reason }) => context.warn(code, reason, place),
      })
    } catch (error) {
      throw error instanceof MarcError ? new MarcError(error.code, error.reason, place) : error
    }
  }
}

/** Puts Unicode characters among MARC-8 bytes as `&#xXXXX;`, which counts only while ASCII is in force. */
class ReferenceWriter {
  readonly #out: ByteWriter
  #scanned = 0
  #escapeInForce = ''

  constructor(out: ByteWriter) {
    this.#out = out
  }

  write(point: number): void {
    const out = this.#out
    for (let at = this.#scanned; at < out.length; at++) {
      if (out.bytes[at] !== 0x1b) continue
      const after = String.fromCharCode(...out.bytes.subarray(at + 1, Math.min(at + 4, out.length)))
      this.#escapeInForce = G0_ESCAPE.exec(after)?.[0] ?? this.#escapeInForce
    }
    const reference = `&#x${point.toString(16)};`
    out.writeText(this.#escapeInForce ? `${ESCAPE}s${reference}${ESCAPE}${this.#escapeInForce}` : reference)
    this.#scanned = out.length
  }
}
