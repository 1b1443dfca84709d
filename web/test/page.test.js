import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { iso2709 } from '@mrrc/core'
import { FORMATS } from '@mrrc/formats'
import { parquet } from '@mrrc/parquet'
import { readSheet } from '@mrrc/xlsx'
import { describe, expect, test } from 'vitest'
import { generateRecords } from '../../benchmarks/src/generator.js'
import { mrrc, scratch } from '../../tests/support/process.js'
import { content, expectedRecords, field, fixture, join, titled } from '../../tests/support/records.js'
import { button, choose, download, downloadAs, open, page, textOf, textsOf, visit } from './workbench.js'

const STATUS = '[role=status]'
const POSITION = '[aria-label=Pages] span'
const NUMBERS = '[aria-label=Records] button small:first-child'

const titledWith = (id, ...fields) => ({ ...titled(id), fields: [...titled(id).fields, ...fields] })

/** 30 records of which 10 are duplicates and 5 have a wrong indicator, and then a file with a damaged one. */
function vendorFile() {
  const records = Array.from({ length: 30 }, (_, at) =>
    titledWith(
      `v${at + 1}`,
      field('035', '  ', `a(OCoLC)${1000 + (at % 20)}`),
      field('650', at % 6 ? ' 0' : ' 9', ['aCaf\u00e9s', 'aCafe\u0301s', 'aLighthouses'][at % 3]),
      field('856', '40', `u${at % 2 ? 'http' : 'https'}://example.org/${at}`),
      field('949', '  ', 'avendor'),
    ),
  )
  return join(iso2709.encode(records), fixture('damaged/lost-leader.mrc'))
}

async function search(spec, pattern) {
  await visit('Records')
  await page.getByLabel('Look for').selectOption('spec')
  await page.fill('#search', spec)
  await page.getByLabel('Pattern').fill(pattern)
}

async function apply(rules) {
  await visit('Edit')
  await page.fill('#rules', rules)
  await button('Apply').click()
  await textOf(STATUS).toContain(rules.split('\n')[0])
}

describe("a vendor's file", () => {
  test('is checked, edited and de-duplicated, with the same result as on the command line', async () => {
    const path = scratch()
    const input = path('vendor.mrc', vendorFile())
    await open('vendor.mrc', vendorFile())
    await textsOf('.tiles dd').toEqual(['32', 'ISO 2709', 'UTF-8', '1'])
    await button(/^949/).click()
    await textOf(POSITION).toBe('1–15 of 30')

    await visit('Findings')
    await button(/invalidIndicator/).click()
    await textOf('tr.hit').toMatch(/^650.*Error: .*Subject added entry/i)
    await textsOf(NUMBERS).toEqual(['1', '7', '13', '19', '25'])

    await visit('Edit')
    await page.fill('#rules', 'delete 949\n  remove 650')
    await textOf('[role=alert]').toMatch(/^Line 2, column 3: /)
    await page.fill('#rules', 'replace 856$u ^http://example https://example')
    await textOf('[aria-label="Changes by rule"]').toContain('15 fields in 15 records')
    await textsOf('tr.removed .value, tr.added .value').toEqual([
      'http://example.org/1',
      'https://example.org/1',
    ])
    await apply('replace 856$u ^http://example https://example')
    await apply('delete 650')
    await button('Undo').click()
    await textOf(STATUS).toContain('Undone')
    await apply('delete 9XX\nset LDR/05 c')

    await visit('Duplicates')
    await page.getByLabel('Keep').selectOption('last')
    await textsOf('.fate').toEqual(['Remove ', 'Keep '])
    await textsOf(NUMBERS).toEqual(['1', '21'])
    await button('Remove 10 duplicates').click()
    await textOf(STATUS).toContain('22 records')

    await visit('Edit')
    const rules = path('vendor.rules', (await download('Download rules')).bytes)
    const edited = path('edited.mrc', mrrc(['edit', input, '-f', rules]).bytes)
    const expected = mrrc(['dedupe', edited, '--by', 'oclc', '--keep', 'last']).bytes
    await visit('Download')
    await page.getByLabel(/All records/).check()
    expect(await downloadAs('marc')).toEqual({ name: 'vendor-edited.mrc', bytes: expected })
    expect(iso2709.decode(expected).filter((record) => record.get('949'))).toEqual([])
  })

  test('gives the hits, their columns and the rejects as the command line does', async () => {
    const path = scratch()
    const input = path('vendor.mrc', vendorFile())
    await open('vendor.mrc', vendorFile())
    await search('650$a', '^caf\u00e9')
    await textOf(POSITION).toBe('1–15 of 20')
    await textsOf('mark').toEqual(['Caf\u00e9'])
    await page.click('[aria-label=Records] li:nth-child(2) button')
    await textsOf('mark').toEqual(['Cafe\u0301'])

    const filter = ['filter', input, '-w', '650$a', '-m', '^caf\u00e9', '-i', '--to', 'marcxml']
    const hits = mrrc([...filter, '--rejects', path('rejects.mrc')]).bytes
    expect(await downloadAs('marcxml')).toEqual({ name: 'vendor-selected.xml', bytes: hits })

    await page.getByLabel('Format').selectOption('columns')
    await page.fill('#columns', 'Link=856$u')
    const columns = ['001', '100$a', '245$a', 'Link=856$u']
    const sheet = mrrc(['select', ...columns, path('hits.xml', hits), '--to', 'xlsx']).bytes
    const cells = readSheet((await download()).bytes)
    expect(cells).toEqual(readSheet(sheet))
    expect(JSON.stringify(cells)).toContain('https://example.org/28')

    await page.getByLabel(/The rejects/).check()
    const bytes = new Uint8Array(readFileSync(path('rejects.mrc')))
    expect(await download()).toEqual({ name: 'vendor-rejects.mrc', bytes })
  })
})

test('MARC-8 is named, decoded, searched, and downloaded as Parquet', async () => {
  await open('scripts.marc8.mrc', fixture('scripts.marc8.mrc'))
  await textOf('[aria-label=Encodings]').toContain('MARC-8')
  await visit('Records')
  await textOf('.record').toContain('Берёзкина, Ольга.')
  await textOf('.positions').toMatch(/06 Type of record.*Language material/)
  const { name, bytes } = await downloadAs('parquet')
  expect([name, content(await parquet.decode(bytes))]).toEqual([
    'scripts.marc8.parquet',
    content(expectedRecords('scripts')),
  ])

  await visit('Records')
  await page.fill('#search', 'BAHRI kitab')
  await textOf(POSITION).toBe('1–1 of 1')
  await textOf('.record').toContain('كتاب الميناء')
  expect((await page.textContent('mark')).normalize('NFD')).toMatch(/^(bah\p{M}ri\p{M}|kita\p{M}b)$/iu)
})

test('a search by positions marks only those, and a slip in a MARCspec is explained', async () => {
  await open('one.mrc', iso2709.encode([titled('x')]))
  await search('LDR/06-07', '')
  await textsOf('mark').toEqual(['am'])
  await page.fill('#search', '24$a')
  await textOf('[role=alert]').toContain('MARCspec')
})

test('every format that it offers is written and read back', async () => {
  const saved = []
  await open('maps.mrc.gz', gzipSync(fixture('maps.mrc')))
  for (const { name } of FORMATS.filter(({ name }) => !name.startsWith('avro')))
    saved.push([name, (await downloadAs(name)).bytes])
  for (const [name, bytes] of saved) {
    await choose(name, bytes)
    await textOf(STATUS).toBe(`${name}: 1 record`)
    await visit('Records')
    await textOf('[aria-label=Records]').toContain('Þorskafjörður')
  }
})

test('a dropped file shows its problems, and markup in it stays text', async () => {
  const markup = '<img src=x onerror=alert(1)>'
  const bytes = join(fixture('damaged/lost-leader.mrc'), markup, iso2709.encode([titled('x', markup)]))
  await page.evaluate(
    (list) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([Uint8Array.from(list)], '<img>.mrc'))
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
    },
    [...bytes],
  )
  await textOf('.problems').toMatch(/^1 rejected record, 1 warning.*record 2.*<img/)
  expect(await page.locator('img').count()).toBe(0)
  await visit('Records')
  await textsOf(NUMBERS).toEqual(['1', '3', '4'])
  await page.fill('#search', '<img')
  await textsOf('mark').toEqual(['<img'])
  await textOf('.record table').toContain(markup)
  expect(await page.locator('img').count()).toBe(0)
})

test('it says what a crosswalk left out, in reading and in writing', async () => {
  await open('thesis.xml', '<mods><titleInfo><title>Tides</title></titleInfo><extension>3</extension></mods>')
  await textOf('.problems').toContain('Left out: extension, in 1 record')

  const record = titledWith('x', field('650', ' 0', 'aTides', '91'), field('949', '  ', 'ab'))
  await open('tides.mrc', iso2709.encode([record]))
  await downloadAs('mods')
  await textOf('.problems').toMatch(/Left out: 650\$9, .*Left out: 949, /)
})

test('a file in Windows-1252 that claims MARC-8 is put in doubt, and can be read again', async () => {
  const written = Buffer.from(iso2709.encode([titled('a', 'Les _l_ves'), titled('b', 'Caf_')])).toString(
    'latin1',
  )
  await open('old.mrc', Buffer.from(written.replaceAll('_', '\xe9').replaceAll(' a22', '  22'), 'latin1'))
  await textOf('.problems li').toContain('has 1 record in Windows-1252, so 1 other record')
  await page.getByLabel('Encoding', { exact: true }).selectOption('windows-1252')
  await visit('Records')
  await textOf('[aria-label=Records]').toContain('Caf\u00e9')
})

test('a file that is not MARC gets a message', async () => {
  await choose('letter.txt', 'Dear colleague')
  await textOf('[role=alert]').toContain('not ISO 2709 MARC')
  await choose('records.zip', 'PK\x03\x04records.mrc')
  await textOf('[role=alert]').toContain('unpack it')
})

test('with 100 MB it shows progress, and answers while it checks', async () => {
  const path = scratch()('large.mrc', Buffer.concat(Array(56).fill(iso2709.encode(generateRecords(1000)))))
  await page.evaluate(() => {
    globalThis.drawn = new Set()
    const note = () =>
      requestAnimationFrame(note) && globalThis.drawn.add(document.querySelector('progress')?.value)
    note()
  })
  await page.setInputFiles('#file', path)
  await textOf(STATUS, 60_000).toBe('large.mrc: 56,000 records')
  expect(await page.evaluate(() => [...globalThis.drawn].some((share) => share > 0 && share < 1))).toBe(true)
  await visit('Findings')
  await visit('Records')
  await textOf(POSITION).toBe('1–15 of 56,000')
  await page.fill('#search', '000000777')
  await textOf(POSITION, 60_000).toBe('1–15 of 56')
})
