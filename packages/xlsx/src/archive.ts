// fflate inflates. The directory is read here, since fflate gives neither a member's place nor its checksum.
import { type Limits, MarcError } from '@mrrc/core'
import { decodeLatin1, quote } from '@mrrc/core/tools'
import { Inflate } from 'fflate'
import { crc32 } from './crc32.js'

interface Member {
  method: number
  checksum: number
  size: number
  data: Uint8Array
}

/** Sheets shrink 5 to 30 times. */
const MOST_INFLATION = 100
/** Deflate packs 1,032 to 1 at best, so a step gives 16 MiB at most. */
const STEP = 2 ** 14
const IN_ZIP64 = 0xffffffff

export const damaged = (cause: string): MarcError =>
  new MarcError('MALFORMED', `the workbook is damaged (${cause})`)

/** The parts of a workbook, by name in any case. */
export class Archive {
  readonly #members: Map<string, Member>
  readonly #mostBytes: number
  #spent = 0

  /** What is held in memory may not pass `maxBlockBytes`. What is streamed may, unless it is packed too well. */
  constructor(
    bytes: Uint8Array,
    readonly limits: Limits,
    isStreamed: boolean,
  ) {
    expectZip(bytes)
    this.#mostBytes = Math.max(limits.maxBlockBytes, isStreamed ? bytes.length * MOST_INFLATION : 0)
    try {
      this.#members = readDirectory(bytes)
    } catch (error) {
      throw error instanceof RangeError ? damaged('its zip directory points outside the file') : error
    }
  }

  has(name: string): boolean {
    return this.#members.has(name.toLowerCase())
  }

  /** Counts what reading has made, since a few bytes can stand for many cells or a long shared string. */
  spend(bytes: number): void {
    this.#spent += bytes
    if (this.#spent > this.#mostBytes) throw this.#tooLarge()
  }

  *inflate(name: string, isHeld: boolean): Generator<Uint8Array> {
    const member = this.#members.get(name.toLowerCase())
    if (!member) throw damaged(`it lacks the part ${quote(name)}`)
    const { method, data, size } = member
    if (isHeld && size > this.limits.maxBlockBytes) throw this.#tooLarge()
    this.spend(size)
    if (method !== 0 && method !== 8) throw damaged(`${name} is packed by zip's method ${method}`)
    let chunks: Uint8Array[] = []
    const inflater = new Inflate((chunk) => chunks.push(chunk))
    let length = 0
    let checksum = 0
    for (let at = 0; at < data.length; at += STEP) {
      const piece = data.subarray(at, at + STEP)
      try {
        if (method === 0) chunks.push(piece)
        else inflater.push(piece, at + STEP >= data.length)
      } catch (error) {
        throw damaged(`${name}: ${(error as Error).message}`)
      }
      for (const chunk of chunks) {
        length += chunk.length
        checksum = crc32(chunk, checksum)
      }
      if (length > size) throw damaged(`${name} inflates past the size that it declares`)
      if (at + STEP >= data.length && checksum !== member.checksum)
        throw damaged(`${name} fails its checksum, so what was read from it may be altered`)
      yield* chunks
      chunks = []
    }
  }

  #tooLarge(): MarcError {
    return new MarcError(
      'LIMIT_EXCEEDED',
      `the workbook inflates past maxBlockBytes, ${this.limits.maxBlockBytes} bytes; raise that limit to read it`,
    )
  }
}

function expectZip(bytes: Uint8Array): void {
  const start = decodeLatin1(bytes, 0, Math.min(bytes.length, 48))
  if (start.startsWith('PK')) return
  if (!start.startsWith('\xd0\xcf\x11\xe0'))
    throw new MarcError('WRONG_FORMAT', `expected an Excel workbook (.xlsx), found ${quote(start)}`)
  // Both are compound files, whose streams are named in UTF-16.
  if (decodeLatin1(bytes, 0, bytes.length).includes([...'EncryptedPackage'].join('\0')))
    throw new MarcError('UNSUPPORTED', 'the workbook is encrypted; save it without a password')
  throw new MarcError('WRONG_FORMAT', 'this is an Excel file of the older kind (.xls); save it as .xlsx')
}

function readDirectory(bytes: Uint8Array): Map<string, Member> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const short = (at: number): number => view.getUint16(at, true)
  const word = (at: number): number => view.getUint32(at, true)
  const long = (at: number): number => Number(view.getBigUint64(at, true))
  const earliest = Math.max(0, bytes.length - 22 - 0xffff)
  let end = bytes.length - 22
  while (end >= earliest && word(end) !== 0x06054b50) end--
  if (end < earliest)
    throw new MarcError('TRUNCATED', 'the workbook has no directory at its end; it was probably cut short')
  let at = end >= 20 && word(end - 20) === 0x07064b50 ? long(long(end - 12) + 48) : word(end + 16)
  const members = new Map<string, Member>()
  while (word(at) === 0x02014b50) {
    if (short(at + 8) & 1) throw new MarcError('UNSUPPORTED', 'the workbook is encrypted; unzip it first')
    const nameEnd = at + 46 + short(at + 28)
    const extrasEnd = nameEnd + short(at + 30)
    let extra = nameEnd
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2)
    let wide = 0
    const widen = (value: number): number => (value === IN_ZIP64 ? long(extra + 4 + 8 * wide++) : value)
    const [size, storedSize, header] = [widen(word(at + 24)), widen(word(at + 20)), widen(word(at + 42))]
    const start = header + 30 + short(header + 26) + short(header + 28)
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd))
    members.set(name.replaceAll('\\', '/').toLowerCase(), {
      method: short(at + 10),
      checksum: word(at + 16),
      size,
      data: bytes.subarray(start, start + storedSize),
    })
    at = extrasEnd + short(at + 32)
  }
  return members
}
