import { detectFormat, FORMATS, formatToRead } from '@mrrc/formats'
import { readRecords } from '@mrrc/formats/node'
import { expect, test } from 'vitest'
import { mrrc, scratch } from '../../../tests/support/process.js'
import { fixture, join, LEADER, latin1, thrownBy, titled } from '../../../tests/support/records.js'

const zipOf = (...names) => names.map((name) => `PK\x03\x04${'\x01'.repeat(26)}${name}`).join('')
const PICA = '003@ $0123\n021A $aSchilf\n'
const SAMPLES = [
  ['MAB2', '00083nM2.01200024      h001 1\x1e\x1d'],
  ['MAB2', '### 00083nM2.01200024      h\n001 1\n'],
  ['MAB2 in XML', '<datei><datensatz typ="h" mabVersion="M2.0"><feld nr="001">1</feld></datensatz></datei>'],
  ['plain PICA', PICA],
  ['normalised PICA', '003@ \x1f0123\x1e021A \x1faSchilf\x1e\n'],
  ['PICA+ in XML', '<record><datafield tag="003@"><subfield code="0">1</subfield></datafield></record>'],
  ['PICA+ in XML', '<ppxml:record><ppxml:global><ppxml:tag id="003@" occ="">'],
  ['MicroLIF', `A vendor's heading\r\nLDR${LEADER}^\r\n0011^\r\n24510_aReeds^\`\r\n`],
  ['Symphony', '*** DOCUMENT BOUNDARY ***\nFORM=MARC\n.245. 10|aReeds\n'],
  ['#30;', `${LEADER}001000200000#30;1#30;#29;`],
  ['\\u001e', `${LEADER}001000200000\\u001e1\\u001e\\u001d`],
  ['PDF', '%PDF-1.7\n'],
  ['HTML', '\n<!DOCTYPE html>\n<title>502 Bad Gateway</title>'],
  ['HTML', '<?xml version="1.0"?><!-- a --><html xmlns="http://www.w3.org/1999/xhtml">'],
  ['Word document', zipOf('_rels/.rels', 'word/document.xml')],
  ['OpenDocument', zipOf('mimetypeapplication/vnd.oasis.opendocument.text')],
  ['older kind', '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'],
  ['RTF', '{\\rtf1\\ansi'],
  ['image', '\x89PNG\r\n\x1a\n'],
  ['image', '\xff\xd8\xff\xe0\0\x10JFIF'],
  ['bzip2 -dc', 'BZh91AY&SY'],
  ['xz -dc', '\xfd7zXZ\0\0'],
  ['zstd -dc', '\x28\xb5\x2f\xfd\x04'],
  ['7z', '7z\xbc\xaf\x27\x1c'],
  ['RAR', 'Rar!\x1a\x07\0'],
  ['SQLite', 'SQLite format 3\0'],
]

test.each(SAMPLES)('%s is named, though detectFormat still gives an entry', (name, text) => {
  for (const named of [undefined, FORMATS[0]]) {
    expect(thrownBy(() => formatToRead(latin1(text), 'a.mrc', named))).toMatchObject({
      code: 'WRONG_FORMAT',
      file: 'a.mrc',
      reason: expect.stringContaining(name),
    })
  }
  expect(FORMATS).toContain(detectFormat(latin1(text)))
})

test.each(FORMATS)('$name is not refused for quoting other formats', async (format) => {
  const quoted = SAMPLES.map(([, text]) => `\n${text.replace(/[^\n -~]/g, '')}`)
  // A format with a field on each line cannot hold the line breaks.
  const bytes = await (await format.load()).encode([titled('1', quoted.join(''))], { strictness: 'lenient' })
  expect(formatToRead(bytes)).toBe(detectFormat(bytes))
  if (format.signature) expect(detectFormat(bytes)).toBe(format)
})

test('a page is not refused if records follow it or stand in it', () => {
  expect(formatToRead(join('<html>Warning</html>', fixture('books.mrc')), 'a', FORMATS[0])).toBe(FORMATS[0])
  expect(formatToRead(latin1(`<html><record><leader>${LEADER}</leader>`)).name).toBe('marcxml')
})

test('an archive of records is not taken for a workbook that it holds', () => {
  expect(formatToRead(latin1(zipOf('a.xlsx', '[Content_Types].xml', 'xl/workbook.xml'))).name).toBe('marc')
})

test('programs and the command refuse alike, in lenient mode too', async () => {
  const path = scratch()('a.mrc', PICA)
  await expect(readRecords(path, { strictness: 'lenient' }).toArray()).rejects.toThrow('PICA')
  expect(mrrc(['count', '--lenient', '--from', 'marc', path])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('PICA'),
  })
})
