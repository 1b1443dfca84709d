import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { crc32, deflateRawSync, gzipSync } from 'node:zlib'
import { iso2709 } from '@mrrc/core'
import { convertRecords, readRecords } from '@mrrc/formats/node'
import { marcxml } from '@mrrc/xml'
import fc from 'fast-check'
import { packTar } from 'modern-tar'
import { describe, expect, test } from 'vitest'
import { mrrc, scratch } from '../../../tests/support/process.js'
import { gather, titled } from '../../../tests/support/records.js'

const marc = (...ids) => Buffer.from(iso2709.encode(ids.map((id) => titled(String(id)))))

function zip(members, { flags = 0, checksumOf = crc32 } = {}) {
  const little = (...pairs) =>
    Buffer.concat(pairs.map(([size, value]) => Buffer.from(Uint32Array.of(value).buffer, 0, size)))
  const files = []
  const directory = []
  let offset = 0
  for (const [name, content] of Object.entries(members)) {
    const [label, data] = [Buffer.from(name), deflateRawSync(content)]
    const sizes = [checksumOf(content), data.length, Buffer.byteLength(content)].map((value) => [4, value])
    const common = little([2, 20], [2, flags], [2, 8], [4, 0], ...sizes, [2, label.length], [2, 0])
    files.push(Buffer.concat([little([4, 0x04034b50]), common, label, data]))
    directory.push(little([4, 0x02014b50], [2, 20]), common, Buffer.alloc(10), little([4, offset]), label)
    offset += files.at(-1).length
  }
  const listing = Buffer.concat(directory)
  const end = little(
    [4, 0x06054b50],
    [4, 0],
    [2, files.length],
    [2, files.length],
    [4, listing.length],
    [4, offset],
    [2, 0],
  )
  return Buffer.concat([...files, listing, end])
}

const tar = async (members) =>
  Buffer.from(
    await packTar(
      Object.entries(members).map(([name, body]) => ({
        header: { name, size: Buffer.byteLength(body) },
        body,
      })),
    ),
  )
const tarGz = async (members) => gzipSync(await tar(members))

async function read(input, extra = {}) {
  const { options, warnings, errors } = gather(extra)
  const ids = await readRecords(input, options)
    .map((record) => record.value('001'))
    .toArray()
  const places = (problems) => problems.map(({ code, file }) => `${code} ${file?.replace(`${input}/`, '')}`)
  return { ids: ids.join(), warnings: places(warnings), errors: places(errors) }
}

const DELIVERY = {
  'README.txt': 'These are your records.',
  'a/1.mrc': marc(1, 2),
  'b.xml.gz': gzipSync(marcxml.encode([titled('3')])),
  'changes.txt': marc(4),
  'invoice.pdf': '%PDF-1.7\n',
  'notes.txt': 'Who knows what this is?',
  'z.zip': zip({ '__MACOSX/._5.mrc': 'x', '../5.mrc': marc(5) }),
}
const DELIVERED = {
  ids: '1,2,3,4,5',
  warnings: ['README.txt', 'invoice.pdf', 'z.zip/__MACOSX/._5.mrc'].map((name) => `SKIPPED_FILE ${name}`),
  errors: ['WRONG_FORMAT notes.txt'],
}

describe.each([zip, tar, tarGz].map((pack) => ({ name: pack.name, pack })))('$name', ({ pack }) => {
  test('is read member by member, from a file or a stream, and nothing is unpacked', async () => {
    const file = scratch()
    const bytes = await pack(DELIVERY)
    expect(await read(file('delivery', bytes))).toEqual(DELIVERED)
    const chunks = Array.from({ length: Math.ceil(bytes.length / 97) }, (_, at) =>
      bytes.subarray(at * 97, at * 97 + 97),
    )
    expect(await read(chunks)).toEqual(DELIVERED)
    expect(readdirSync(file())).toEqual(['delivery'])
  })

  test('with nothing but documents is an error', async () => {
    await expect(read(await pack({ README: 'Hello' }))).rejects.toMatchObject({ code: 'WRONG_FORMAT' })
  })

  test('raises only MarcError when it is cut or damaged, and never loses a record in silence', async () => {
    const bytes = await pack({ 'a.mrc': marc(1, 2), 'b.mrc': marc(3) })
    const place = fc.nat(bytes.length - 1)
    await fc.assert(
      fc.asyncProperty(place, fc.boolean(), async (at, isCut) => {
        const damaged = isCut ? bytes.subarray(0, at + 1) : bytes.with(at, bytes[at] ^ 0x80)
        const result = await read(damaged).catch((error) => ({
          errors: [expect(error.name).toBe('MarcError')],
        }))
        if (result.errors.length === 0) expect(result.ids).toBe('1,2,3')
      }),
      { numRuns: 150 },
    )
  })
})

test('a folder is read in natural order, without following a link back', async () => {
  const file = scratch()
  mkdirSync(file('a'))
  for (const [name, content] of Object.entries(DELIVERY)) file(name, content)
  expect(await read(file())).toEqual(DELIVERED)
  file('a/10.mrc', marc('ten'))
  file('a/9.mrc', marc('nine'))
  symlinkSync(file(), file('a/loop'))
  expect(await read(file('a'))).toEqual({ ids: '1,2,nine,ten', warnings: ['SKIPPED_FILE loop'], errors: [] })
})

test('a cut tar keeps the records before the cut, and joined tars are both read', async () => {
  const whole = await tar({ 'a.mrc': marc(1), 'b.mrc': marc(2, 3) })
  const cut = whole.subarray(0, 3 * 512 + marc(2).length + 9)
  expect(await read(cut)).toEqual({ ids: '1,2', warnings: [], errors: ['TRUNCATED b.mrc'] })
  expect(await read(Buffer.concat([whole, await tar({ 'c.mrc': marc(4) })]))).toMatchObject({
    ids: '1,2,3,4',
    errors: [],
  })
})

test('a zip member that is encrypted or fails its checksum is an error', async () => {
  expect((await read(zip({ 'a.mrc': marc(1) }, { flags: 1 }))).errors).toEqual(['UNSUPPORTED a.mrc'])
  expect((await read(zip({ 'a.mrc': marc(1) }, { checksumOf: () => 1 }))).errors).toEqual(['MALFORMED a.mrc'])
})

test('what inflates past the limits is refused, and so are archives nested too deep', async () => {
  const members = { 'a.mrc': marc(1), 'b.mrc': Buffer.alloc(20e6), 'c.mrc': marc(2) }
  const limits = { maxBlockBytes: 2 ** 20 }
  expect(await read(zip(members), limits)).toMatchObject({ ids: '1,2', errors: ['LIMIT_EXCEEDED b.mrc'] })
  expect(await read(await tarGz(members), limits)).toMatchObject({
    ids: '1',
    errors: ['LIMIT_EXCEEDED b.mrc'],
  })
  const nested = [1, 2, 3, 4].reduce((inner) => zip({ z: inner }), zip({ 'a.mrc': marc(1) }))
  expect((await read(nested)).errors).toEqual(['LIMIT_EXCEEDED z/z/z/z'])
})

test('members are converted on threads, with the counts of all', async () => {
  const file = scratch()
  const many = marc(...Array(20_000).keys())
  const input = file('in.tgz', await tarGz({ a: many, b: many }))
  expect(await convertRecords(input, file('out.mrc'), { threads: 2 })).toMatchObject({ records: 40_000 })
  expect(readFileSync(file('out.mrc')).equals(Buffer.concat([many, many]))).toBe(true)
})

test('the command names the member in an error, and does not read its own output from a folder', () => {
  const file = scratch()
  file('in.zip', zip({ 'a.mrc': marc(1, 2).subarray(0, -5) }))
  const run = (...words) => mrrc(words, { cwd: file() })
  expect(run('count', 'in.zip')).toMatchObject({
    status: 1,
    stdout: '1\n',
    stderr: expect.stringMatching(/^error: in.zip\/a.mrc: record 2/),
  })
  expect(run('query', 'SELECT count(DISTINCT record_id) n FROM marc', '.', '--to', 'csv').stdout).toBe(
    'n\n1\n',
  )
  expect(run('convert', '.', '-o', 'all.mrc').stderr).toContain('1 record written, 1 record rejected')
  expect(run('convert', '.', '-o', 'all.mrc')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('also an input'),
  })
})
