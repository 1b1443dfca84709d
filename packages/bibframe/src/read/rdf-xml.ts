import { MarcError } from '@mrrc/core'
import { DEFAULT_BASE } from '../write/stems.js'
import type { Reader } from './decoder.js'
import { tooDeep } from './faults.js'
import { feed } from './feed.js'

export const rdfXmlReader: Reader = {
  declared: (head) => /^<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1],

  async parse(texts, add, maxDepth) {
    const { RdfXmlParser } = await import('rdfxml-streaming-parser')
    let depth = 0
    let hasRoot = false
    let isBlank = true
    let heldText = ''

    class GuardedParser extends RdfXmlParser {
      protected override onTag(tag: unknown): void {
        if (++depth > maxDepth) throw tooDeep(maxDepth)
        hasRoot = true
        this.releaseText()
        super.onTag(tag as never)
      }

      protected override onCloseTag(): void {
        depth--
        this.releaseText()
        super.onCloseTag()
      }

      // The library keeps only the last part of a text that a comment or CDATA section divides.
      protected override onText(text: string): void {
        heldText += text
      }

      protected override onDoctype(doctype: string): void {
        if (doctype.includes('<!ENTITY')) {
          throw new MarcError(
            'UNSUPPORTED',
            'the input declares entities in a DTD, which are not expanded; expand them first',
          )
        }
      }

      private releaseText(): void {
        if (heldText) super.onText(heldText)
        heldText = ''
      }
    }

    async function* watched(): AsyncGenerator<string> {
      for await (const text of texts) {
        isBlank &&= text.trim() === ''
        yield text
      }
    }

    await feed(
      'RDF/XML',
      new GuardedParser({ baseIRI: DEFAULT_BASE, validateUri: false, trackPosition: true }),
      watched(),
      add,
    )
    // The library does not check that the document ends.
    if (depth > 0) throw new MarcError('TRUNCATED', 'the input ends inside an element')
    if (!hasRoot && !isBlank) throw new MarcError('WRONG_FORMAT', 'the input holds no XML element')
  },
}
