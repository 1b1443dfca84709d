import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { listPackages } from '../../scripts/toolchain.js'
import { ROOT, run } from '../support/process.js'
import { fixture } from '../support/records.js'
import { expectWorkingCommand, projectWith, tarball } from './project.js'

const tool = (name) => join(ROOT, 'node_modules/.bin', name)

test.each(listPackages())(
  '$name passes publint and attw, and has its licence and README',
  ({ name, manifest }) => {
    const schemas = Object.keys(manifest.exports).filter((entry) => /^\.\/marc\.|\.avram\.json$/.test(entry))
    const attw = [
      tarball(name),
      '--profile',
      'esm-only',
      ...(schemas.length > 0 ? ['--exclude-entrypoints', ...schemas] : []),
    ]
    for (const { status, stdout } of [
      run(tool('publint'), ['run', '--strict', tarball(name)]),
      run(tool('attw'), attw),
    ])
      expect(status, stdout).toBe(0)
    expect(run('tar', ['tzf', tarball(name)]).stdout.split('\n')).toEqual(
      expect.arrayContaining(['package/LICENSE', 'package/README.md']),
    )
  },
)

const CONVERT = "writeRecords('out.cbor', readRecords('in.mrc'), { codec: cbor, selfDescribe: true })"
const CHECK = "cbor.decode(readFileSync('out.cbor')).map((record) => record.value('001')).join()"
const IMPORTS = `import { readFileSync } from 'node:fs'
  import { cbor } from '@mrrc/cbor'
  import { readRecords, writeRecords } from '@mrrc/core/node'`

test('core and cbor work alone: from ESM, from require() and from strict TypeScript', () => {
  const { file, exec } = projectWith(tarball('core'), tarball('cbor'))
  const installed = readdirSync(file('node_modules'), { recursive: true })
  expect(installed.filter((path) => /avro|avsc|protobuf|arrow|parquet|\.wasm$/i.test(path))).toEqual([])

  file('in.mrc', fixture('books.marc8.mrc'))
  file('esm.mjs', `${IMPORTS}\nawait ${CONVERT}\nconsole.log(${CHECK})`)
  file(
    'common.cjs',
    `${IMPORTS.replace(/import (.*) from (.*)/g, 'const $1 = require($2)')}\n${CONVERT}.then(() => console.log(${CHECK}))`,
  )
  file(
    'typed.ts',
    `${IMPORTS}
    await ${CONVERT}
    console.log(${CHECK} satisfies string)
    // @ts-expect-error An option of another codec.
    export const wrong = () => writeRecords('x', [], { codec: cbor, oversize: true })`,
  )
  const typeRoots = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node']
  exec(tool('tsc'), 'typed.ts', '--strict', '--module', 'nodenext', '--target', 'es2022', ...typeRoots)
  for (const program of ['esm.mjs', 'common.cjs', 'typed.js'])
    expect(exec(process.execPath, program)).toBe('bk0001,bk0002,bk0003\n')
})

test("the conformance kit validates a stranger's codec", () => {
  const { file, exec } = projectWith(tarball('core'), tarball('conformance-kit'), '@msgpack/msgpack@3')
  file('codec.js', readFileSync(join(ROOT, 'tests/examples/msgpack-codec.js')))
  expect(JSON.parse(exec(file('node_modules/.bin/mrrc-conformance'), './codec.js', '--json'))).toMatchObject([
    { passed: true, results: { length: 22 } },
  ])
})

test('the command and @mrrc/formats work from the tarballs, with threads and Parquet', () => {
  const project = projectWith(
    ...listPackages()
      .filter(({ name }) => name !== 'sql')
      .map(({ name }) => tarball(name)),
  )
  expectWorkingCommand(project)

  const { file, exec } = project
  file('books.mrc', fixture('books.mrc'))
  file(
    'any.mjs',
    `import { readRecords, writeRecords } from '@mrrc/formats/node'
    await writeRecords('books.xml', readRecords('books.mrc'))
    console.log((await readRecords('books.xml').map((record) => record.value('001')).toArray()).join())`,
  )
  expect(exec(process.execPath, 'any.mjs')).toBe('bk0001,bk0002,bk0003\n')
})
