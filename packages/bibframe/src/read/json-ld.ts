import { MarcError } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import { DEFAULT_BASE } from '../write/stems.js'
import type { Reader } from './decoder.js'
import { syntaxError, tooDeep } from './faults.js'
import { feed } from './feed.js'

const PIECE_LENGTH = 16 * 1024
const LEADING_KEYS = ['@context', '@type', '@id']

export const jsonLdReader: Reader = {
  async parse(texts, add, maxDepth) {
    const { JsonLdParser } = await import('jsonld-streaming-parser')
    const json = await gather(texts, maxDepth)
    if (json.trim() === '') return
    let refusal: MarcError | undefined
    const parser = new JsonLdParser({
      baseIRI: DEFAULT_BASE,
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
    let isEmpty = true
    try {
      await feed('JSON-LD', parser, piecesOf(inStreamingOrder(json)), (quad) => {
        isEmpty = false
        add(quad)
      })
    } catch (error) {
      throw refusal ?? error
    }
    // JSON-LD ignores keys that it does not know, so any other JSON would pass for an empty graph.
    if (isEmpty && /[^\s[\]{}]/.test(json) && !/"@(?:context|graph)"/.test(json)) {
      throw new MarcError('WRONG_FORMAT', 'the input is JSON, but not JSON-LD')
    }
  },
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

/** Streaming JSON-LD, section 3: the keys that govern an object come first. */
function inStreamingOrder(json: string): string {
  try {
    return JSON.stringify(JSON.parse(json), (_key, value) => {
      if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
      const leading = LEADING_KEYS.filter((key) => key in value).map((key) => [key, value[key]])
      return { ...Object.fromEntries(leading), ...value }
    })
  } catch (error) {
    throw syntaxError('JSON', error)
  }
}

function* piecesOf(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE_LENGTH
    // A surrogate pair stays together.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++
    yield text.slice(start, end)
  }
}
