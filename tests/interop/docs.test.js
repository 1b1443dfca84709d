// Runs the examples in the manual, in order, in a folder that holds the fixtures. A `js` or `python` block is
// run whole, and so is an `sh` block that starts with `mrrc`. A `text` block right after one is its output.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ensurePython } from '../../scripts/python.js'
import { BIN, ROOT, run, scratch } from '../support/process.js'
import { fixture, fixturePath } from '../support/records.js'

const EXAMPLE = /^```(js|python|sh(?=\nmrrc ))\n([\s\S]*?)^```\n(?:```text\n([\s\S]*?)^```)?/gm

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, 'packages'))
    .map((name) => `packages/${name}/README.md`)
    .filter((page) => existsSync(join(ROOT, page))),
].map((page) => [page, [...readFileSync(join(ROOT, page), 'utf8').matchAll(EXAMPLE)]])

test.each(pages.filter(([, examples]) => examples.length > 0))('the examples in %s run', (_, examples) => {
  const file = scratch()
  for (const name of readdirSync(fixturePath('.'))) if (name.endsWith('.mrc')) file(name, fixture(name))
  symlinkSync(join(ROOT, 'tests/node_modules'), file('node_modules'))
  symlinkSync(fixturePath('.'), file('fixtures'))
  mkdirSync(file('bin'))
  chmodSync(file('bin/mrrc', `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`), 0o755)
  const options = { cwd: file(), env: { ...process.env, PATH: `${file('bin')}:${process.env.PATH}` } }

  for (const [, language, source, output] of examples) {
    const commands = {
      js: () => [process.execPath, [file('example.mjs', source)]],
      python: () => [ensurePython(), ['-c', source]],
      sh: () => ['bash', ['-ec', source]],
    }
    const { status, stdout, stderr } = run(...commands[language](), options)
    expect(status, `${source}\n${stderr}`).toBe(0)
    if (output !== undefined) expect(stdout).toBe(output)
  }
})
