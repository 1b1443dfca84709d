import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/process.js'
import { betweenSiblings, cyclesIn, fileLinksOf, importsOf } from './imports.js'

const packages = readdirSync(join(ROOT, 'packages'))
const manifest = (name) => JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'))

test('core has no dependencies, and only its /node entry imports from Node', () => {
  expect(manifest('core').dependencies).toBeUndefined()
  const outside = importsOf('core').filter(
    ({ file, target }) => !file.startsWith('node') && (!target.startsWith('.') || target.includes('/node/')),
  )
  expect(outside).toEqual([])
})

test("the root lists the packages' outside dependencies, which an install from git needs", () => {
  const root = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const outside = packages
    .flatMap((name) => Object.entries(manifest(name).dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@mrrc/'))
  expect({ ...root.dependencies, ...root.optionalDependencies }).toEqual(Object.fromEntries(outside))
})

test.each(packages)('%s imports only what it declares, and never the command line', (name) => {
  const { dependencies, peerDependencies, optionalDependencies } = manifest(name)
  const declared = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies })
  expect(declared).not.toContain('@mrrc/cli')
  const isAllowed = (target) =>
    /^(?:\.|node:)/.test(target)
      ? !target.includes('/src/')
      : declared.some((each) => `${target}/`.startsWith(`${each}/`))
  expect(importsOf(name).filter(({ target }) => !isAllowed(target))).toEqual([])
})

test.each(packages)('in %s, no files or folders import each other, even for types', (name) => {
  // A cycle of files is also one among the entries of the folder that holds them all.
  expect(cyclesIn(fileLinksOf(name).map(betweenSiblings))).toEqual([])
})

test('a cycle is found between files, and between folders whose files have none', () => {
  const cycles = (...links) => cyclesIn(links.map((link) => betweenSiblings(link.split(' '))))
  expect(cycles('a/x a/y', 'a/y a/x')).toEqual(['a/x > a/y > a/x'])
  expect(cycles('a/x b/x', 'b/y c', 'c a/y')).toEqual(['a > b > c > a'])
  expect(cycles('a/x b/x', 'a/y b/y', 'b/x b/y')).toEqual([])
})

const CODECS = 1
/** A package that is not named here is a codec, or the kit that tests them. */
const LAYERS = { core: 0, formats: 2, lint: 2, edit: 2, sql: 2, cli: 3 }

test('imports between packages never point up, or in a circle', () => {
  const links = packages.flatMap((name) =>
    importsOf(name)
      .map(({ target }) => [name, /^@mrrc\/([^/]+)/.exec(target)?.[1]])
      .filter(([, other]) => other !== undefined && other !== name),
  )
  expect(links).toContainEqual(['xml', 'core'])
  expect(links.filter(([from, to]) => (LAYERS[from] ?? CODECS) < (LAYERS[to] ?? CODECS))).toEqual([])
  expect(cyclesIn(links)).toEqual([])
})
