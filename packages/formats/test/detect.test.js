import { detectFormat, FORMATS, formatOfPath } from '@mrrc/formats'
import { expect, test } from 'vitest'
import { fixture } from '../../../tests/support/records.js'

const records = (await FORMATS[0].load()).decode(fixture('books.mrc'))

test.each(FORMATS.filter(({ signature }) => signature))('$name is known by its content', async (format) => {
  const chunks = []
  for await (const chunk of (await format.load()).write(records)) chunks.push(chunk)
  expect(detectFormat(Buffer.concat(chunks), 'misleading.mrk').name).toBe(format.name)
})

test('the name decides when the content does not, and ISO 2709 when neither does', () => {
  expect(detectFormat(new Uint8Array(), 'empty.jsonl').name).toBe('jsonl')
  expect(detectFormat(new Uint8Array()).name).toBe('marc')
})

test.each([
  ['a.XML', 'marcxml'],
  ['a.mods.xml.gz', 'mods'],
  ['a.2024.tsv', 'csv'],
  ['a.txt', undefined],
  ['xml', undefined],
])('%s selects %s', (path, name) => expect(formatOfPath(path)?.name).toBe(name))

test.each([{}, { framing: 'json' }, { schemaId: 7 }])(
  'a lone Protobuf message with %j is read',
  async (options) => {
    const protobuf = await formatOfPath('a.pb').load()
    const message = protobuf.encodeRecord(records[0], options)
    expect(detectFormat(message).name).toBe('protobuf')
    expect(protobuf.decode(message).map(({ fields }) => fields)).toEqual([records[0].fields])
  },
)
