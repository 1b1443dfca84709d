import { MarcError } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import type { BaseQuad } from '@rdfjs/types'
import { DEFAULT_BASE } from '../write/stems.js'
import type { Reader } from './decoder.js'
import { syntaxError, tooDeep } from './faults.js'
import { feed } from './feed.js'
import { readPlainJsonLd } from './plain-json-ld.js'

const PIECE_LENGTH = 16 * 1024
const LEADING_KEYS = ['@context', '@type', '@id']

/** JSON-LD drops a key that no context defines. As a property of this vocabulary, it is reported as left out. */
const UNDEFINED_TERMS = 'urn:mrrc:undefined#'
/** What the library says, when strict, of an IRI that it goes on to keep, or of a key that can hold no data. */
const REMARK = /^(?:Invalid (?:resource|term|predicate) IRI|Unknown keyword)/

export const jsonLdReader: Reader = {
  async parse(texts, add, maxDepth) {
    const json = await gather(texts, maxDepth)
    if (json.trim() === '') return
    const document = parseJson(json)
    if (!readPlainJsonLd(document, add)) await readAnyJsonLd(document, add)
  },
}

export async function readAnyJsonLd(document: unknown, add: (quad: BaseQuad) => void): Promise<void> {
  const { JsonLdParser } = await import('jsonld-streaming-parser')
  class TolerantParser extends JsonLdParser {
    override emit(event: string, ...details: unknown[]): boolean {
      return (
        (event === 'error' && REMARK.test((details[0] as Error).message)) || super.emit(event, ...details)
      )
    }
  }
  let refusal: MarcError | undefined
  const parser = new TolerantParser({
    baseIRI: DEFAULT_BASE,
    context: { '@vocab': UNDEFINED_TERMS },
    // Without this, a resource with a space in its IRI vanishes, and so does text with a bad language tag.
    strictValues: true,
    // Without this, the library's time grows with the square of the number of nodes.
    streamingProfile: true,
    streamingProfileAllowOutOfOrderPlainType: true,
    documentLoader: {
      async load(url) {
        refusal = new MarcError(
          'UNSUPPORTED',
          `the JSON-LD context ${quote(url)} is remote, and nothing is fetched; put the context in the file`,
        )
        throw refusal
      },
    },
  })
  const json = inStreamingOrder(document)
  let hasTerms = /"@(?:context|graph)"/.test(json)
  try {
    await feed('JSON-LD', parser, piecesOf(json), (quad) => {
      hasTerms ||= !quad.predicate.value.startsWith(UNDEFINED_TERMS)
      add(quad)
    })
  } catch (error) {
    throw refusal ?? error
  }
  if (!hasTerms) throw new MarcError('WRONG_FORMAT', 'the input is JSON, but not JSON-LD')
}

/** Joins the text, checking its depth before anything recurses over it. */
async function gather(texts: AsyncIterable<string>, maxDepth: number): Promise<string> {
  let json = ''
  let depth = 0
  let inString = false
  let isEscaped = false
  for await (const text of texts) {
    for (let at = 0; at < text.length; at++) {
      const character = text[at]
      if (isEscaped) isEscaped = false
      else if (character === '"') inString = !inString
      else if (inString) isEscaped = character === '\\'
      else if (character === '}' || character === ']') depth--
      else if ((character === '{' || character === '[') && ++depth > maxDepth) throw tooDeep(maxDepth)
    }
    json += text
  }
  if (depth > 0) throw new MarcError('TRUNCATED', 'the input ends inside a JSON object or list')
  return json
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch (error) {
    throw syntaxError('JSON', error)
  }
}

/** Streaming JSON-LD, section 3: the keys that govern an object come first. */
function inStreamingOrder(document: unknown): string {
  return JSON.stringify(document, (_key, value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
    const leading = LEADING_KEYS.filter((key) => key in value).map((key) => [key, value[key]])
    return { ...Object.fromEntries(leading), ...value }
  })
}

function* piecesOf(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE_LENGTH
    // A surrogate pair stays together.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++
    yield text.slice(start, end)
  }
}
