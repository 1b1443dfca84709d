import { existsSync, readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { iso2709 } from '@mrrc/core'
import * as core from '@mrrc/core/node'
import { FORMATS } from '@mrrc/formats'
import { convertRecords, openWriter, readRecords, writeRecords } from '@mrrc/formats/node'
import { mods } from '@mrrc/mods'
import { expect, test } from 'vitest'
import { scratch } from '../../../tests/support/process.js'
import { content, fixture, fixturePath, ids } from '../../../tests/support/records.js'

const BOOKS = fixturePath('books.mrc')
const books = () => iso2709.decode(fixture('books.mrc'))
const extensions = FORMATS.flatMap((format) => format.extensions.map((extension) => [extension, format]))

const WAYS = {
  writeRecords: (path, options) => writeRecords(path, books(), options),
  convertRecords: (path, { codec, ...options } = {}) =>
    convertRecords(BOOKS, path, { ...options, to: codec }),
  async openWriter(path, options) {
    const writer = await openWriter(path, options)
    for (const record of books()) await writer.write(record)
    return writer.close()
  },
}

test.each(extensions)(
  '%s is written by name, in every way, and read by content',
  async (extension, format) => {
    const file = scratch()
    for (const write of Object.values(WAYS)) {
      expect(await write(file(`out${extension}`))).toMatchObject({ records: 3, rejected: 0 })
      const unnamed = file('unnamed', readFileSync(file(`out${extension}`)))
      const read = await readRecords(unnamed).toArray()
      expect(read).toEqual(await core.readRecords(unnamed, { codec: await format.load() }).toArray())
      expect(read).toHaveLength(3)
      if (!format.isCrosswalk) expect(content(read)).toEqual(content(books()))
    }
  },
)

test.each(extensions)('core knows whether %s promises another format', async (extension, { name }) => {
  const warnings = []
  await core.writeRecords(scratch()(`out${extension}`), [], { onWarning: ({ code }) => warnings.push(code) })
  expect(warnings).toEqual(name === 'marc' ? [] : ['WRONG_FORMAT'])
})

test('each of several inputs has its own format', async () => {
  const file = scratch()
  await writeRecords(pathToFileURL(file('a.xml.gz')), books())
  await convertRecords([file('a.xml.gz'), BOOKS], file('b.jsonl'))
  const read = await readRecords([file('a.xml.gz'), file('b.jsonl')]).toArray()
  expect(ids(read)).toEqual(ids([...books(), ...books(), ...books()]))
})

test.each(Object.entries(WAYS))('%s follows the name, unless told otherwise', async (_, write) => {
  const file = scratch()
  const start = (name) => readFileSync(file(name), 'utf8').slice(0, 30)
  await write(file('a.tsv'))
  await write(file('b.tsv'), { delimiter: ';' })
  await write(file('c.xml'), { codec: iso2709 })
  expect([start('a.tsv'), start('b.tsv'), start('c.xml')]).toEqual(
    [/\t/, /;/, /^\d{5}/].map((each) => expect.stringMatching(each)),
  )
  await expect(write(file('d.txt'))).rejects.toThrow(
    /cannot tell a format from the name .*d\.txt.*\.mrc, \.xml/,
  )
  expect(existsSync(file('d.txt'))).toBe(false)
})

test.each(Object.entries(WAYS))(
  '%s warns once of each tag and subfield that a crosswalk leaves out',
  async (_, write) => {
    const file = scratch()
    for (const [name, codec] of [['a.dc'], ['a.xml', mods]]) {
      const [omitted, told] = [new Set(), []]
      const onWarning = ({ reason }) => told.push(...reason.split(': ')[1].split(', '))
      const onOmitted = (names) => names.map((each) => omitted.add(each))
      await write(file(name), { codec, onWarning, onOmitted, onOmittedParts: onOmitted })
      expect(told).toEqual([])
      await write(file(name), { codec, onWarning })
      expect(told).toEqual([...omitted])
      expect(told).not.toEqual([])
    }
  },
)

test('what reading a crosswalk leaves out is a warning', async () => {
  const file = scratch()
  const path = file(
    'in.xml',
    '<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>T</title></titleInfo><extension>x</extension></mods>',
  )
  const warnings = []
  const onWarning = (warning) => warnings.push(warning)
  await readRecords(path, { onWarning }).toArray()
  await convertRecords(path, file('out.mrc'), { onWarning })
  const expected = { code: 'UNSUPPORTED', file: path, message: expect.stringContaining('extension') }
  expect(warnings).toMatchObject([expected, expected])
})
