import { ByteWriter } from '../bytes/byte-writer.js'
import { concatBytes, decodeLatin1 } from '../bytes/native.js'
import { createTextDecoder } from '../charsets/charset.js'
import { MarcError } from '../errors.js'

/** The option of every text format's reader. */
export interface TextReadOptions {
  /** A `TextDecoder` label. A byte order mark outranks it. Default: what the file declares, or UTF-8. */
  encoding?: string
}

export interface TranscoderOptions extends TextReadOptions {
  /** Finds the encoding that the input's first 1,024 bytes declare, given with one character for each. */
  declared?: (head: string) => string | undefined
}

type Transcode = (chunk: Uint8Array, atEnd: boolean) => Uint8Array

/** No UTF-8 holds this byte, so the record that it lands in is refused like any other with bad bytes. */
const UNDECODABLE = 0xff

/** A decoder's `transcode` for text: gives UTF-8 without a byte order mark, from UTF-16 or a code page too. */
export function createTranscoder({ encoding, declared }: TranscoderOptions = {}): Transcode {
  if (encoding !== undefined) createTextDecoder(encoding)
  const headLength = declared && encoding === undefined ? 1024 : 4
  let head: Uint8Array = new Uint8Array(0)
  let transcode: Transcode | undefined
  return (chunk, atEnd) => {
    if (transcode) return transcode(chunk, atEnd)
    head = head.length === 0 && chunk.length >= headLength ? chunk : concatBytes([head, chunk])
    if (head.length < headLength && !atEnd) return head.subarray(0, 0)
    const text = decodeLatin1(head, 0, Math.min(head.length, headLength))
    const [found, markLength] = findMark(text) ?? [encoding ?? checkDeclared(declared?.(text)), 0]
    transcode = transcoderFor(createTextDecoder(found).encoding)
    return transcode(markLength > 0 ? head.subarray(markLength) : head, atEnd)
  }
}

function findMark(head: string): [encoding: string, markLength: number] | undefined {
  if (/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/.test(head))
    throw new MarcError('UNSUPPORTED', 'the input is UTF-32; save it as UTF-8')
  if (head.startsWith('\xef\xbb\xbf')) return ['utf-8', 3]
  if (head.startsWith('\xff\xfe')) return ['utf-16le', 2]
  if (head.startsWith('\xfe\xff')) return ['utf-16be', 2]
  // Every text format here starts with ASCII, which shows UTF-16 that has no mark.
  if (/^[^\0]\0[^\0]\0/.test(head)) return ['utf-16le', 0]
  return /^\0[^\0]\0[^\0]/.test(head) ? ['utf-16be', 0] : undefined
}

function checkDeclared(label: string | undefined): string {
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  if (label === undefined || /^(?:utf-?16|ucs-?2|unicode|(?:us-)?ascii)/i.test(label)) return 'utf-8'
  try {
    return createTextDecoder(label).encoding
  } catch {
    throw new MarcError(
      'UNSUPPORTED',
      `the input declares the encoding "${label}", which is not known; name another with --encoding`,
    )
  }
}

function transcoderFor(encoding: string): Transcode {
  if (encoding === 'utf-8') return (chunk) => chunk
  if (encoding.startsWith('utf-16')) return utf16Transcoder(encoding === 'utf-16le')
  const decoder = new TextDecoder(encoding)
  const out = new ByteWriter()
  return (chunk, atEnd) => {
    const text = decoder.decode(chunk, { stream: true }) + (atEnd ? decoder.decode() : '')
    return encodeMarking(text.split('\ufffd'), out)
  }
}

/** TextDecoder cannot tell a lone surrogate from a real U+FFFD, so the units are read here. */
function utf16Transcoder(isLittleEndian: boolean): Transcode {
  const out = new ByteWriter()
  let held: Uint8Array = new Uint8Array(0)
  return (chunk, atEnd) => {
    const bytes = concatBytes([held, chunk])
    const view = new DataView(bytes.buffer)
    let end = bytes.length & ~1
    if (!atEnd && end > 0 && view.getUint16(end - 2, isLittleEndian) >> 10 === 0xd800 >> 10) end -= 2
    held = bytes.subarray(end)
    let text = ''
    for (let at = 0; at < end; ) {
      const units: number[] = []
      for (; at < end && units.length < 8192; at += 2) units.push(view.getUint16(at, isLittleEndian))
      text += String.fromCharCode(...units)
    }
    if (atEnd && held.length > 0) text += '\ud800'
    return encodeMarking(text.isWellFormed() ? [text] : text.split(/\p{Surrogate}/u), out)
  }
}

function encodeMarking(pieces: string[], out: ByteWriter): Uint8Array {
  out.length = 0
  pieces.forEach((piece, index) => {
    if (index > 0) out.writeByte(UNDECODABLE)
    out.writeText(piece)
  })
  return out.bytes.subarray(0, out.length)
}
