// What a user does on the page, for the tests of a file that imports this.
import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { usePage } from './use-page.js'

const PATIENCE = 20_000

export let page
usePage((opened) => {
  page = opened
  page.setDefaultTimeout(PATIENCE)
})

export const textOf = (selector, timeout = PATIENCE) =>
  expect.poll(() => page.textContent(selector), { timeout, interval: 20 })
export const textsOf = (selector) =>
  expect.poll(() => page.locator(selector).allTextContents(), { timeout: PATIENCE })
export const button = (name) => page.getByRole('button', { name })
export const visit = (name) => page.getByRole('tab', { name }).click()
export const choose = (name, bytes) =>
  page.setInputFiles('#file', { name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) })

export async function open(name, bytes) {
  await choose(name, bytes)
  await textOf('[role=status]').toContain(`${name}: `)
}

export async function download(name = /^Download [\d,]+ record/) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(name).click()])
  return { name: saved.suggestedFilename(), bytes: new Uint8Array(readFileSync(await saved.path())) }
}

export async function downloadAs(format) {
  await visit('Download')
  await page.getByLabel('Format').selectOption(format)
  return download()
}
