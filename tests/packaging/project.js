import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { iso2709 } from '@mrrc/core'
import { expect, inject } from 'vitest'
import { generateRecords } from '../../benchmarks/src/generator.js'
import { run, scratch } from '../support/process.js'

export function tarball(name) {
  const folder = inject('tarballs')
  return join(
    folder,
    readdirSync(folder).find((file) => new RegExp(`^mrrc-${name}-\\d`).test(file)),
  )
}

/** An empty folder outside the checkout, with `specs` installed by npm. */
export function projectWith(...specs) {
  const file = scratch()
  // What pnpm tells its own scripts would mislead npm and the scripts that it runs.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(?:npm_(?:config_user_agent|execpath|command|lifecycle_|package_)|NODE_PATH)/.test(name),
    ),
  )
  const exec = (program, ...args) => {
    const result = run(program, args, { cwd: file(), env })
    expect(result.status, result.stdout + result.stderr).toBe(0)
    return result.stdout
  }
  file('package.json', '{ "private": true, "type": "module" }')
  exec('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs)
  return { file, exec }
}

/** The input is large enough to start worker threads. */
export function expectWorkingCommand({ file, exec }) {
  const records = iso2709.encode(generateRecords(6000))
  const mrrc = (...args) => exec(file('node_modules/.bin/mrrc'), ...args, '--threads', '2')
  mrrc('convert', file('in.mrc', records), '-o', 'middle.xml')
  mrrc('convert', 'middle.xml', '-o', 'middle.parquet')
  mrrc('convert', 'middle.parquet', '-o', 'out.mrc')
  expect(Buffer.compare(readFileSync(file('out.mrc')), records)).toBe(0)
}
