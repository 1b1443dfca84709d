import { readFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { generateRecords } from '../../benchmarks/src/generator.js'
import { listPackages } from '../../scripts/toolchain.js'
import { fixture } from '../support/records.js'
import { projectWith, tarball } from './project.js'

const RUNTIMES = [
  { name: 'bun', version: '1.5.0', flags: [] },
  { name: 'deno', version: '2.9.6', flags: ['--allow-all'] },
]

const PROGRAM = `import { readFileSync } from 'node:fs'
  import { iso2709 } from '@mrrc/core'
  import { convertRecords } from '@mrrc/formats/node'
  import { json } from '@mrrc/json'
  import { marcxml } from '@mrrc/xml'

  const records = iso2709.decode(readFileSync('scripts.marc8.mrc'))
  const copies = [iso2709, marcxml, json].map((codec) => codec.decode(codec.encode(records)))
  await convertRecords('in.mrc', 'first.jsonl.gz', { threads: 2 })
  console.log(JSON.stringify(copies.map((copy) => copy.map(({ fields }) => fields))))`

test.each(RUNTIMES)(
  'the codecs, files, threads and the command work in $name',
  ({ name, version, flags }) => {
    const packages = listPackages().filter((each) => each.name !== 'sql')
    const { file, exec } = projectWith(`${name}@${version}`, ...packages.map((each) => tarball(each.name)))
    const run = (...args) => exec(file(`node_modules/.bin/${name}`), 'run', ...flags, ...args)
    // Enough to start worker threads.
    const records = iso2709.encode(generateRecords(6000))
    file('in.mrc', records)
    file('scripts.marc8.mrc', fixture('scripts.marc8.mrc'))

    const fields = iso2709.decode(fixture('scripts.marc8.mrc')).map((record) => record.fields)
    expect(JSON.parse(run(file('program.js', PROGRAM)))).toEqual([fields, fields, fields])

    const mrrc = (...args) => run(file('node_modules/@mrrc/cli/dist/bin.js'), ...args, '--threads', '2')
    mrrc('convert', 'first.jsonl.gz', '-o', 'second.xml')
    mrrc('convert', 'second.xml', '-o', 'third.parquet')
    mrrc('convert', 'third.parquet', '-o', 'out.mrc')
    expect(Buffer.compare(readFileSync(file('out.mrc')), records)).toBe(0)
    expect(mrrc('count', 'out.mrc')).toBe('6000\n')
  },
)
