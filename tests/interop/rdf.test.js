import { writeFileSync } from 'node:fs'
import { bibframe, bibframeJsonLd, bibframeNt, bibframeXml } from '@mrrc/bibframe'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { scratch } from '../support/process.js'
import { titled } from '../support/records.js'
import { python, sampleFile, tool } from './peers.js'

const records = iso2709.decode(await sampleFile())
// rapper has no parser for JSON-LD.
const RAPPER = [
  [bibframe, 'turtle'],
  [bibframeNt, 'ntriples'],
  [bibframeXml, 'rdfxml'],
]

function write(file, codec, some) {
  const path = file(`ours${codec.extensions[0]}`)
  writeFileSync(path, codec.encode(some))
  return path
}

test.each(RAPPER)('rapper parses all of $name without a warning', (codec, syntax) => {
  const { stderr } = tool('rapper', ['--count', '--input', syntax, write(scratch(), codec, records)])
  expect(stderr).toMatch(/returned [1-9]\d* triples/)
  expect(stderr).not.toMatch(/warning|error/i)
})

test('rapper and rdflib find the same graph in every syntax', () => {
  const file = scratch()
  // rdflib is slow, so it gets a spread of the records, less those with characters that XML cannot hold.
  const step = Math.ceil(records.length / 40)
  const some = records.filter(
    (record, index) => index % step === 0 && !/[\x00-\x08\x0b-\x1f]/.test(String(record)),
  )
  some.push(titled('a b/<é>', 'Quotes " \\ <&> and 𝄞'))
  const paths = [write(file, bibframeJsonLd, some)]
  for (const [codec, syntax] of RAPPER) {
    const ours = write(file, codec, some)
    const theirs = file(`rapper-${syntax}.nt`)
    writeFileSync(theirs, tool('rapper', ['--quiet', '--input', syntax, ours]).stdout)
    paths.push(ours, theirs)
  }
  const graphs = String(python('rdf_graphs.py', ...paths))
    .trim()
    .split('\n')
  expect(Number.parseInt(graphs[0], 10)).toBeGreaterThan(some.length * 10)
  expect(graphs).toEqual(paths.map(() => graphs[0]))
})
