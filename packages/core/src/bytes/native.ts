// Node's Buffer decodes, validates and searches several times faster than the web's equivalents.
// It is looked up rather than imported, so the same code runs in a browser.
const native = globalThis.process?.getBuiltinModule?.('buffer')
const NativeBuffer = native?.Buffer

// What `toString` calls. They take any Uint8Array, and skip its parsing of arguments.
type Slicer = (this: Uint8Array, start: number, end: number) => string
const { latin1Slice, utf8Slice }: Record<string, Slicer | undefined> = NativeBuffer?.prototype ?? {}

const utf8Write: ((this: Uint8Array, text: string, at: number, room: number) => number) | undefined =
  NativeBuffer?.prototype.utf8Write

const encoder = /* @__PURE__ */ new TextEncoder()
const lossyUtf8 = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true })
const fatalUtf8 = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true, fatal: true })

/** Memory of its own, not cleared. Use `subarray` on it: in Node its `slice` does not copy. */
export function allocate(size: number): Uint8Array {
  return NativeBuffer ? NativeBuffer.allocUnsafeSlow(size) : new Uint8Array(size)
}

/** The same memory, in the form on which the functions here are fastest. */
export function asNative(bytes: Uint8Array): Uint8Array {
  if (!NativeBuffer || bytes instanceof NativeBuffer) return bytes
  return NativeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

let spanned: Uint8Array | undefined
let spannedBuffer: ArrayBufferLike
let spannedOffset = 0

/** A plain `Uint8Array` over part of `bytes`; cheaper than `subarray` on a Buffer. */
export function span(bytes: Uint8Array, start: number, end: number): Uint8Array {
  // Reading `buffer` is a call into the engine, and records share the one that they came in.
  if (bytes !== spanned) {
    spanned = bytes
    spannedBuffer = bytes.buffer
    spannedOffset = bytes.byteOffset
  }
  return new Uint8Array(spannedBuffer, spannedOffset + start, end - start)
}

/** One character for each byte. */
export function decodeLatin1(bytes: Uint8Array, start: number, end: number): string {
  if (latin1Slice) return latin1Slice.call(bytes, start, end)
  let text = ''
  for (let at = start; at < end; at += 4096) {
    text += Reflect.apply(String.fromCharCode, null, span(bytes, at, Math.min(end, at + 4096)))
  }
  return text
}

/** Bad sequences become U+FFFD. A leading U+FEFF is kept. */
export function decodeUtf8(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  if (utf8Slice) return utf8Slice.call(bytes, start, end)
  return lossyUtf8.decode(span(bytes, start, end))
}

/** Writes `text` at `at`, where there must be room for it. Returns how many bytes it took. */
export function encodeUtf8(text: string, bytes: Uint8Array, at: number): number {
  return utf8Write
    ? utf8Write.call(bytes, text, at, text.length * 3)
    : encoder.encodeInto(text, bytes.subarray(at)).written
}

export function isUtf8(bytes: Uint8Array, start = 0, end: number = bytes.length): boolean {
  if (native) return native.isUtf8(span(bytes, start, end))
  try {
    fatalUtf8.decode(span(bytes, start, end))
    return true
  } catch {
    return false
  }
}

let lastBytes: Uint8Array | undefined
let lastWords: DataView

/** `bytes` as a DataView. The last one is remembered, because records share the buffer that they came in. */
export function wordsOf(bytes: Uint8Array): DataView {
  if (bytes !== lastBytes) {
    lastBytes = bytes
    lastWords = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  }
  return lastWords
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let at = 0
  for (const chunk of chunks) {
    whole.set(chunk, at)
    at += chunk.length
  }
  return whole
}
