import { type Codec, defineCodec, type Format } from '@mrrc/core'

/**
 * A command's work on each record, in the form of a codec that only writes, so that threads can share it.
 * It must be exported from work.ts, where they look for it.
 */
export function defineWork<Options>(
  name: string,
  encoder: Format<object, Options>['encoder'],
  { isQuick = false } = {},
): Codec<object, Options> {
  const decoder = (): never => {
    throw new TypeError(`${name} cannot be read`)
  }
  const threads = { module: new URL('./work.js', import.meta.url).href, isQuick }
  return defineCodec({ name, mediaType: 'text/plain', extensions: [], decoder, encoder, threads })
}
