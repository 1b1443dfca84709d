import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/process.js'

const packages = readdirSync(join(ROOT, 'packages'))
const manifest = (name) => JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'))

function importsOf(name) {
  const folder = join(ROOT, 'packages', name, 'src')
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      [...readFileSync(join(folder, file), 'utf8').matchAll(/(?:\bfrom |import\()'([^'\n]+)'/g)].map(
        ([, target]) => ({ file, target }),
      ),
    )
}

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
