import { MarcError } from '@mrrc/core'
import { SaxesParser } from 'saxes'
import { type Archive, damaged } from './archive.js'

/** Elements are named without their prefix. */
export interface Visitor {
  open(name: string, attributes: Record<string, string>, parent: string | undefined): void
  text?(text: string): void
  close?(name: string): void
}

/** Parses a part, and pauses after each piece of it. No entity of a DTD is known to saxes. */
export function* visitInSteps(
  archive: Archive,
  part: string,
  visitor: Visitor,
  isHeld = false,
): Generator<void> {
  const { maxDepth, maxRecordBytes } = archive.limits
  const parser = new SaxesParser()
  const path: string[] = []
  let sinceTag = 0
  parser.on('error', (error) => {
    throw damaged(`${part}:${error.message}`)
  })
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1)
    sinceTag = 0
    visitor.open(name, tag.attributes, path.at(-1))
    if (path.push(name) > maxDepth)
      throw new MarcError('LIMIT_EXCEEDED', `${part} is nested deeper than maxDepth, ${maxDepth}`)
  })
  parser.on('closetag', () => {
    const name = path.pop()!
    visitor.close?.(name)
  })
  parser.on('text', (text) => visitor.text?.(text))
  parser.on('cdata', (text) => visitor.text?.(text))
  let decoder: InstanceType<typeof TextDecoder> | undefined
  for (const chunk of archive.inflate(part, isHeld)) {
    if (chunk.length === 0) continue
    const encoding = chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8'
    decoder ??= new TextDecoder(encoding, { fatal: true })
    let text: string
    try {
      text = decoder.decode(chunk, { stream: true })
    } catch {
      throw damaged(`${part} is not valid ${decoder.encoding.toUpperCase()}`)
    }
    sinceTag += chunk.length
    parser.write(text)
    if (sinceTag > maxRecordBytes)
      throw new MarcError(
        'LIMIT_EXCEEDED',
        `${part} has text longer than maxRecordBytes, ${maxRecordBytes} bytes`,
      )
    yield
  }
  parser.close()
}

export function visit(archive: Archive, part: string, visitor: Visitor): void {
  for (const _ of visitInSteps(archive, part, visitor, true));
}
