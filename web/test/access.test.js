import { iso2709 } from '@mrrc/core'
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { field, fixture, join, titled } from '../../tests/support/records.js'
import { button, choose, page, visit } from './workbench.js'

const awkward = titled('awkward', `<img src=x> \u202eright to left ${'long'.repeat(80)}`)
awkward.fields.push(field('035', '  ', 'a(OCoLC)1'), field('949', '  ', 'aLocal'))
const plain = Array.from({ length: 40 }, (_, index) => titled(`plain${index}`))

const record = () => page.getByRole('region', { name: 'The selected record' })
const shows = (text) => record().getByRole('heading', { name: text }).waitFor()
const focused = () => page.evaluate(() => document.activeElement.id)

/** Has duplicates, findings, a reject and more than a page of records. */
async function open() {
  const written = iso2709.encode([awkward, awkward, ...plain])
  await choose('vendor.mrc', join(written, fixture('books.mrc'), '00050nam a2200037   4500broken\x1d'))
  await page.getByRole('list', { name: 'Fields' }).waitFor()
}

/** Brings up each screen in its fullest state. */
async function* screens() {
  await page.getByRole('heading', { name: /Drop a file/ }).waitFor()
  yield 'Welcome'
  await open()
  await page.getByText(/1 rejected record/).click()
  yield 'Overview'
  await visit('Records')
  await page.getByRole('searchbox').fill('right')
  await record().locator('mark').waitFor()
  await record().locator('summary').first().click()
  yield 'Records'
  await visit('Findings')
  await record().locator('.finding').first().waitFor()
  yield 'Findings'
  await visit('Edit')
  await button('Remove local fields').click()
  await button('Mark records as corrected').click()
  await record().locator('.added').waitFor()
  yield 'Edit'
  await visit('Duplicates')
  await record().waitFor()
  yield 'Duplicates'
  await button(/^Remove \d+ duplicate/).click()
  await button('Undo').waitFor()
  await visit('Download')
  await page.getByLabel('Format').selectOption('columns')
  yield 'Download'
}

test.each(['light', 'dark'])('every screen passes axe in %s mode', async (colorScheme) => {
  await page.emulateMedia({ colorScheme })
  await page.evaluate(axe.source)
  const red = await page.evaluate(
    () => getComputedStyle(document.documentElement).backgroundColor.match(/\d+/)[0],
  )
  expect(Number(red) < 128).toBe(colorScheme === 'dark')
  for await (const screen of screens()) {
    const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }))
    expect
      .soft(
        violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
        screen,
      )
      .toEqual([])
  }
})

test('nothing overflows sideways at 390 px', async () => {
  await page.setViewportSize({ width: 390, height: 800 })
  for await (const screen of screens()) {
    const tooWide = await page
      .locator('html, header, [role=tablist], [role=tabpanel], .card, .record, ol')
      .evaluateAll((boxes) =>
        boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.cloneNode().outerHTML),
      )
    expect.soft(tooWide, screen).toEqual([])
  }
})

test('the page fits 1280 by 800, with the pager in sight', async () => {
  await page.setViewportSize({ width: 1280, height: 800 })
  const withPager = []
  for await (const screen of screens()) {
    expect(await page.evaluate(() => document.documentElement.scrollHeight), screen).toBe(800)
    for (const pager of await page.getByRole('navigation', { name: 'Pages' }).all()) {
      const { y, height } = await pager.boundingBox()
      if (y + height <= 800) withPager.push(screen)
    }
  }
  expect(withPager).toEqual(['Records', 'Findings', 'Edit', 'Duplicates'])
})

test('the keyboard reaches the tabs, the search and the records', async () => {
  await open()
  await page.getByLabel('Open a file').focus()
  await page.keyboard.press('Tab')
  expect(await focused()).toBe('Overview')
  await page.keyboard.press('ArrowLeft')
  await page.getByRole('tabpanel', { name: 'Download' }).waitFor()
  expect(await focused()).toBe('Download')

  await page.keyboard.press('/')
  await shows('Record 1 ')
  expect(await focused()).toBe('search')
  for (const [key, number] of [
    ['ArrowDown', 2],
    ['PageDown', 16],
    ['ArrowUp', 15],
    ['PageDown', 16],
    ['PageUp', 1],
  ]) {
    await page.keyboard.press(key)
    await shows(`Record ${number} `)
  }
  await page.keyboard.type('plain39')
  await shows('Title plain39')
})

test('a slash can be typed in a rule', async () => {
  await open()
  await visit('Edit')
  await page.getByRole('textbox', { name: 'Rules' }).pressSequentially('set LDR/05 c')
  expect(await page.getByRole('textbox', { name: 'Rules' }).inputValue()).toBe('set LDR/05 c')
})

test('markup and direction controls in a record are spelled out', async () => {
  await open()
  await visit('Records')
  await shows('<img src=x> U+202Eright to left')
  expect(await page.locator('img').count()).toBe(0)
  expect(await page.textContent('body')).not.toContain('\u202e')
})
