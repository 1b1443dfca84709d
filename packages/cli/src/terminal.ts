import { Writable } from 'node:stream'
import { StringDecoder } from 'node:string_decoder'
import { showControls } from '@mrrc/core/tools'

/** Passes UTF-8 on with the controls that a terminal would obey spelt out, but for tabs and line feeds. */
export function shieldTerminal(stream: NodeJS.WritableStream): Writable {
  const decoder = new StringDecoder()
  const pass = (text: string, done: (error?: Error | null) => void): void => {
    stream.write(text.replace(/[^\t\n]+/g, showControls), done)
  }
  return new Writable({
    write: (chunk, _, done) => pass(decoder.write(chunk), done),
    final: (done) => pass(decoder.end(), done),
  })
}
