import type { CrosswalkOptions, EncodeContext, RowEncoder } from '@mrrc/core'
import { expectBibliographic } from '@mrrc/core/tools'
import type { Node } from '../graph.js'
import { toBibframe } from '../mapping/to-bibframe.js'
import { createNamer } from './stems.js'

export interface BibframeWriteOptions extends CrosswalkOptions {
  /** Resources are named `{baseUri}{001}#Work` and so on. Default: `http://example.org/`. */
  baseUri?: string
}

/** Starts one file of a syntax. */
export type Writer = (context: EncodeContext) => {
  head?: string
  /** The text of one record's top-level nodes. */
  write(nodes: Node[]): string
  tail?: string
}

export function createEncoder(
  writer: Writer,
  context: EncodeContext,
  options: BibframeWriteOptions,
): RowEncoder {
  const stemOf = createNamer(context, options.baseUri)
  const { head = '', write, tail = '' } = writer(context)
  return {
    start: (out) => out.writeText(head),
    write(record, out) {
      // First, so that a refused record does not use up its 001.
      expectBibliographic(record, 'BIBFRAME')
      out.writeText(write(toBibframe(record, stemOf(record), options)))
    },
    end: (out) => out.writeText(tail),
  }
}

/** The decoder of a codec that is defined only for its `encode`. */
export function neverDecodes(): never {
  throw new TypeError('BIBFRAME cannot be read synchronously')
}
