import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/process.js'

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
]

const proseOf = (page) => readFileSync(join(ROOT, page), 'utf8').replace(/^```[\s\S]*?^```/gm, '')

/** The relative links and images of a page, with paths from the root. */
function linksOf(page) {
  const withoutCode = proseOf(page).replace(/`[^`\n]*`/g, '')
  return [...withoutCode.matchAll(/\]\((?![a-z]+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    target: path ? join(dirname(page), path) : page,
    anchor,
  }))
}

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )

const resolves = ({ target, anchor }) =>
  existsSync(join(ROOT, target)) && (anchor === undefined || anchorsOf(target).includes(anchor))

test.each(pages)('each link and anchor in %s resolves', (page) => {
  expect(linksOf(page).filter((link) => !resolves(link))).toEqual([])
})

test('the README links to every page', () => {
  const linked = linksOf('README.md').map(({ target }) => target)
  expect(pages.filter((page) => !linked.includes(page))).toEqual([])
})

// On npm, a README stands alone.
test.each(readdirSync(join(ROOT, 'packages')))(
  'the README of %s has no relative link, and names pages that exist',
  (name) => {
    const page = join('packages', name, 'README.md')
    expect(linksOf(page)).toEqual([])
    const named = proseOf(page).match(/docs\/[\w/-]+\.md/g) ?? []
    expect(named).not.toEqual([])
    expect(named.filter((path) => !existsSync(join(ROOT, path)))).toEqual([])
  },
)
