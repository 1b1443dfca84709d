import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join as joinPath } from 'node:path'
import { gzipSync } from 'node:zlib'
import { iso2709 } from '@mrrc/core'
import { FORMATS } from '@mrrc/formats'
import { parquet } from '@mrrc/parquet'
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { generateRecords } from '../../benchmarks/src/generator.js'
import { ROOT, scratch } from '../../tests/support/process.js'
import { content, expectedRecords, fixture, fixturePath, join, titled } from '../../tests/support/records.js'

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => joinPath(folder, 'chromium'))
    .find(existsSync)
let server
let browser
let page
let faults

beforeAll(async () => {
  server = await preview({ root: joinPath(ROOT, 'web'), preview: { port: 0 }, logLevel: 'silent' })
  browser = await chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-first-run',
    ],
  })
})
afterAll(() => Promise.all([browser?.close(), server?.close()]))

beforeEach(async () => {
  const [origin] = server.resolvedUrls.local
  faults = []
  page = await browser.newPage()
  page.on('pageerror', (error) => faults.push(error.message))
  page.on(
    'request',
    (request) => (request.method() === 'GET' && request.url().includes(origin)) || faults.push(request.url()),
  )
  await page.goto(origin)
})
afterEach(async () => {
  await page.close()
  expect(faults).toEqual([])
})

const textOf = (selector) => expect.poll(() => page.textContent(selector), { timeout: 60_000 })
const choose = (name, bytes) =>
  page.setInputFiles('#file', { name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) })

async function downloadAs(format) {
  await page.selectOption('#format', format)
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')])
  return [download.suggestedFilename(), readFileSync(await download.path())]
}

test('MARC-8 is shown, searched, and downloaded as Parquet', async () => {
  await page.setInputFiles('#file', fixturePath('scripts.marc8.mrc'))
  await textOf('#fields').toContain('Берёзкина, Ольга.')
  await page.fill('#search', 'BAHRI kitab')
  await textOf('#position').toBe('1–1 of 1')
  await textOf('#fields').toContain('كتاب الميناء')

  const [name, bytes] = await downloadAs('parquet')
  expect([name, content(await parquet.decode(bytes))]).toEqual([
    'scripts.marc8.parquet',
    content(expectedRecords('scripts')),
  ])
})

test('every format that it offers is written and read back', async () => {
  for (const { name, summary } of FORMATS.filter(({ name }) => !name.startsWith('avro'))) {
    await choose('maps.mrc.gz', gzipSync(fixture('maps.mrc')))
    await textOf('#status').toMatch(/^maps.mrc.gz: 1 record /)
    await choose(name, (await downloadAs(name))[1])
    await textOf('#status').toContain(`${name}: 1 record (${name === 'json-fields' ? '' : summary}`)
    await textOf('#list').toContain('Þorskafjörður')
  }
})

test('a dropped file shows its problems, and markup in it stays text', async () => {
  const markup = '<img src=x onerror=alert(1)>'
  const bytes = join(fixture('damaged/lost-leader.mrc'), markup, iso2709.encode([titled('x', markup)]))
  await page.evaluate(
    (list) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([Uint8Array.from(list)], '<b>odd.mrc'))
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
    },
    [...bytes],
  )
  await textOf('#problem-summary').toBe('1 rejected record, 1 warning')
  await textOf('#problem-list').toMatch(/Rejected: record 2.*Warning: .*<img/)
  await page.click('#list li:last-child button')
  await textOf('#fields').toContain(markup)
  expect([await page.locator('img').count(), await page.locator('.number').allTextContents()]).toEqual([
    0,
    ['1', '3', '4'],
  ])
})

test('it says what was left out in reading a crosswalk', async () => {
  await choose(
    'thesis.xml',
    '<mods><titleInfo><title>Tides</title></titleInfo><extension>3</extension></mods>',
  )
  await textOf('#status').toMatch(/1 record .*Left out in reading: extension\.$/)
})

test('a file that is not MARC gets a message', async () => {
  await choose('letter.txt', 'Dear colleague')
  await textOf('#status').toContain('not ISO 2709 MARC')
})

test('it works by keyboard', async () => {
  await choose('many.mrc', iso2709.encode(Array.from({ length: 40 }, (_, index) => titled(`n${index + 1}`))))
  await textOf('#position').toBe('1–15 of 40')
  for (const key of ['/', 'Tab', 'Tab', 'Tab', 'PageDown']) await page.keyboard.press(key)
  await textOf('#position').toBe('16–30 of 40')
  await page.keyboard.press('ArrowDown')
  await textOf('#fields').toContain('Title n17')
  await page.keyboard.press('Shift+Tab')
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')])
  expect(download.suggestedFilename()).toBe('many.xml')
})

test('100 MB shows progress, and the page draws all the while', async () => {
  const path = scratch()('large.mrc', Buffer.concat(Array(56).fill(iso2709.encode(generateRecords(1000)))))
  await page.evaluate(() => {
    globalThis.drawn = new Set()
    const note = () =>
      requestAnimationFrame(note) && globalThis.drawn.add(document.getElementById('progress').value)
    note()
  })
  await page.setInputFiles('#file', path)
  await textOf('#position').toBe('1–15 of 56,000')
  expect(
    await page.evaluate(() => [...globalThis.drawn].filter((share) => share > 0 && share < 1).length),
  ).toBeGreaterThan(0)
  await page.fill('#search', '000000777')
  await textOf('#position').toBe('1–15 of 56')
})
