// MARC as MessagePack: each record is one map, after its length in four big-endian bytes.
import { defineCodec, fromWire, MarcError, toWire } from '@mrrc/core'
import { decode, encode } from '@msgpack/msgpack'

const PREFIX = 4

export default defineCodec({
  name: 'msgpack',
  mediaType: 'application/vnd.msgpack',
  extensions: ['.msgpack'],

  encoder: () => ({
    // The record has been checked already.
    write(record, out) {
      const message = encode(toWire(record))
      for (const shift of [24, 16, 8, 0]) out.writeByte((message.length >>> shift) & 0xff)
      out.writeBytes(message)
    },
  }),

  decoder: (context) => ({
    // Marks the first record once all of it has come. Core reports whatever is left at the end.
    split(input) {
      const { bytes } = input
      if (bytes.length < PREFIX) return 0
      const end = PREFIX + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0)
      if (bytes.length < end) return 0
      input.frame(PREFIX, end)
      return end
    },
    // The result is checked afterwards, so it may have any shape.
    parse: ({ bytes, start, end }) => fromWire(withText(unpack(bytes.subarray(start, end)), context)),
  }),
})

function unpack(message) {
  try {
    // The library lets malformed UTF-8 through, so strings are taken as bytes.
    return decode(message, { rawStrings: true })
  } catch (error) {
    throw new MarcError('MALFORMED', `expected a MessagePack value: ${error.message}`)
  }
}

function withText(value, context, depth = 0) {
  if (value instanceof Uint8Array) return context.text(value, 0, value.length)
  if (typeof value !== 'object' || value === null) return value
  const { maxDepth } = context.limits
  if (depth >= maxDepth)
    throw new MarcError('LIMIT_EXCEEDED', `expected at most ${maxDepth} levels of nesting`)
  const convert = (item) => withText(item, context, depth + 1)
  if (Array.isArray(value)) return value.map(convert)
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, convert(item)]))
}
