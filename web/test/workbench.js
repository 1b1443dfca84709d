// Gives each test of a file the built page in Chromium, and fails it on any error or request to elsewhere.
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join as joinPath } from 'node:path'
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest'
import { ROOT } from '../../tests/support/process.js'

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => joinPath(folder, 'chromium'))
    .find(existsSync)
const PATIENCE = 20_000
let server
let browser
export let page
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
  page.setDefaultTimeout(PATIENCE)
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
