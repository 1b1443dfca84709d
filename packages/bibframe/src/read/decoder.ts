import {
  type AsyncDecoder,
  type CrosswalkOptions,
  type DecodeContext,
  MarcError,
  type TextReadOptions,
} from '@mrrc/core'
import { createTranscoder } from '@mrrc/core/tools'
import type { BaseQuad } from '@rdfjs/types'
import { fromBibframe, type Resources } from '../mapping/from-bibframe.js'
import { findDescriptions } from './descriptions.js'
import { GraphBuilder, tripleLimit } from './graph-builder.js'

export interface BibframeReadOptions extends CrosswalkOptions, TextReadOptions {
  /** The most triples to hold. Default: 2,000,000. */
  maxTriples?: number
}

export interface Reader {
  /** Finds the encoding that the start of a file declares. */
  declared?(head: string): string | undefined
  /** Passes each quad of the text to `add`, which may throw. */
  parse(texts: AsyncIterable<string>, add: (quad: BaseQuad) => void, maxDepth: number): Promise<void>
}

const NO_BYTES = new Uint8Array(0)
const BATCH_RECORDS = 256
/** A parser cannot be stopped inside a piece, so pieces are small. Their fixed size decides which fault is met first. */
const PIECE_BYTES = 64 * 1024

export function createDecoder(
  reader: Reader,
  context: DecodeContext,
  options: BibframeReadOptions,
): AsyncDecoder<Resources> {
  const { maxBlockBytes, maxDepth } = context.limits
  const maxTriples = tripleLimit(options.maxTriples)
  const transcode = createTranscoder({ encoding: options.encoding, declared: reader.declared })
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

  function textOf(chunk: Uint8Array, atEnd: boolean): string {
    const bytes = transcode(chunk, atEnd)
    try {
      return utf8.decode(bytes, { stream: !atEnd })
    } catch {
      throw new MarcError(
        'INVALID_ENCODING',
        'the input holds bytes that are not valid text; if it is not UTF-8, name its encoding with --encoding',
      )
    }
  }

  async function* textsOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    const piece = new Uint8Array(PIECE_BYTES)
    let filled = 0
    let size = 0
    for await (const chunk of chunks) {
      size += chunk.length
      if (size > maxBlockBytes) {
        throw new MarcError(
          'LIMIT_EXCEEDED',
          `a graph is read whole, and this one is over ${maxBlockBytes} bytes; raise maxBlockBytes or split the input`,
        )
      }
      for (let at = 0; at < chunk.length; ) {
        const part = chunk.subarray(at, at + PIECE_BYTES - filled)
        piece.set(part, filled)
        at += part.length
        filled = (filled + part.length) % PIECE_BYTES
        if (filled === 0) yield textOf(piece, false)
      }
    }
    yield textOf(piece.subarray(0, filled), true)
  }

  return {
    async *frames({ chunks }) {
      const graph = new GraphBuilder(maxTriples)
      await reader.parse(textsOf(chunks), (quad) => graph.add(quad), maxDepth)
      const descriptions = findDescriptions(graph.finish())
      for (let at = 0; at < descriptions.length; at += BATCH_RECORDS) {
        yield descriptions
          .slice(at, at + BATCH_RECORDS)
          .map((state) => ({ bytes: NO_BYTES, start: 0, end: 0, state }))
      }
    },
    parse: ({ state }) => fromBibframe(state, context, options),
  }
}
