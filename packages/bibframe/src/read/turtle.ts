import { MarcError } from '@mrrc/core'
import type { BaseQuad } from '@rdfjs/types'
import { DEFAULT_BASE } from '../write/stems.js'
import type { Reader } from './decoder.js'
import { syntaxError, tooDeep } from './faults.js'

const OPENERS = new Set(['[', '(', '<<', '<<(', '{|'])
const CLOSERS = new Set([']', ')', '>>', ')>>', '|}'])

export const turtleReader: Reader = /* @__PURE__ */ n3Reader('Turtle')
export const nTriplesReader: Reader = /* @__PURE__ */ n3Reader('N-Triples')

function n3Reader(format: string): Reader {
  return {
    async parse(texts, add, maxDepth) {
      const { Parser } = await import('n3')
      // n3 asks a stream only for its events, and parses each piece before the listener returns.
      const listeners: Record<string, (text?: string) => void> = {}
      const stream = {
        on(event: string, listener: (text?: string) => void): void {
          listeners[event] = listener
        },
      }
      let depth = 0
      let failure: MarcError | undefined
      let atEnd = false
      let tokens = 0
      const callbacks = {
        onQuad(error: (Error & { context?: { line?: number } }) | null, quad?: BaseQuad | null): void {
          const line = error?.context?.line
          if (error && tokens === 0)
            failure ??= new MarcError('WRONG_FORMAT', `the input does not start as ${format} does`, { line })
          else if (error && atEnd)
            failure ??= new MarcError('TRUNCATED', 'the input ends inside a statement', { line })
          else if (error) failure ??= syntaxError(format, error, line)
          else if (quad && !failure) add(quad)
        },
        onToken({ type, line }: { type: string; line: number }): void {
          tokens++
          if (CLOSERS.has(type)) depth--
          else if (OPENERS.has(type) && ++depth > maxDepth) failure ??= tooDeep(maxDepth, line)
        },
      }
      const emit = (event: string, text?: string): void => {
        try {
          listeners[event]!(text)
        } catch (error) {
          failure ??= syntaxError(format, error)
        }
        if (failure) throw failure
      }
      new Parser({ format, baseIRI: DEFAULT_BASE }).parse(stream as never, callbacks as never)
      for await (const text of texts) emit('data', text)
      atEnd = true
      emit('end')
    },
  }
}
