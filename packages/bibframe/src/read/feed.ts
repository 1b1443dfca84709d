import type { BaseQuad } from '@rdfjs/types'
import { syntaxError } from './faults.js'

/** What the RDF/XML and JSON-LD parsers have in common. */
interface QuadTransform {
  on(event: 'data', listener: (quad: BaseQuad) => void): unknown
  on(event: 'end' | 'error', listener: (error: unknown) => void): unknown
  write(text: string, done: (error?: unknown) => void): unknown
  end(): unknown
  destroy(): unknown
}

/** Runs the text through a parser, and stops at the first fault. */
export async function feed(
  syntax: string,
  parser: QuadTransform,
  texts: AsyncIterable<string> | Iterable<string>,
  add: (quad: BaseQuad) => void,
): Promise<void> {
  let failure: Error | undefined
  let wake = (): void => {}
  const fail = (error: unknown): void => {
    failure ??= syntaxError(syntax, error)
    wake()
  }
  const step = async (start: (done: () => void) => void): Promise<void> => {
    if (!failure) {
      await new Promise<void>((resolve) => {
        wake = resolve
        start(resolve)
      })
    }
    if (failure) throw failure
  }
  parser.on('error', fail)
  parser.on('data', (quad) => {
    try {
      add(quad)
    } catch (error) {
      fail(error)
    }
  })
  try {
    for await (const text of texts) {
      if (text) await step((done) => parser.write(text, (error) => (error ? fail(error) : done())))
    }
    await step((done) => {
      parser.on('end', done)
      parser.end()
    })
  } finally {
    parser.destroy()
  }
}
