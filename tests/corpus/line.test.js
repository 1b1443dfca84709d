import { readFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { line } from '@mrrc/line'
import { expect, test } from 'vitest'
import { allGpoRecords, GPO_FILES, sharedFile, sharedFiles } from '../support/corpus.js'
import { BIN, run, scratch } from '../support/process.js'
import { decodeWithProblems, textOf, utf8 } from '../support/records.js'

const isHeld = ({ fields }) =>
  fields.every(({ subfields = [] }) => subfields.every(({ value }) => !/(^| )\$.( |$)/.test(value)))
const mrrc = (...args) => run(process.execPath, [BIN, ...args])

test.each(GPO_FILES)('%s goes to line and back byte for byte, but for the records refused', (path) => {
  const originals = iso2709.decode(sharedFile(path))
  const refused = []
  const bytes = line.encode(originals, { onError: (error) => refused.push(error.recordNumber - 1) })
  const { records, warnings, errors } = decodeWithProblems(line, bytes)
  expect([...warnings, ...errors].filter(({ code }) => code !== 'DOUBTFUL_ENCODING')).toEqual([])
  expect(refused.map((index) => originals[index]).filter(isHeld)).toEqual([])
  const kept = originals.filter((_, index) => !refused.includes(index))
  expect(Buffer.compare(iso2709.encode(records), iso2709.encode(kept))).toBe(0)
})

test('what mrrc print and String(record) give is read back', () => {
  const file = scratch()
  const originals = iso2709.decode(allGpoRecords()).filter(isHeld)
  mrrc('print', file('in.mrc', iso2709.encode(originals)), '-o', file('printed.txt'))
  for (const bytes of [readFileSync(file('printed.txt')), utf8(originals.join('\n'))])
    expect(Buffer.compare(iso2709.encode(line.decode(bytes)), iso2709.encode(originals))).toBe(0)
})

test('threads change nothing', () => {
  const file = scratch()
  const text = line.encode(iso2709.decode(allGpoRecords()).filter(isHeld))
  const { status } = mrrc('convert', file('in.line', text), '-o', file('out.line'), '--threads', '3')
  expect([status, Buffer.compare(readFileSync(file('out.line')), text)]).toEqual([0, 0])
})

test.each(sharedFiles('corpus/systems/yaz', /\.lst$/))('%s is written back as it was', (path) => {
  const { records, warnings, errors } = decodeWithProblems(line, sharedFile(path))
  expect([...warnings, ...errors]).toEqual([])
  expect(textOf(line.encode(records)).trimEnd()).toBe(textOf(sharedFile(path)).trimEnd())
})

const melinda = sharedFiles('corpus/systems/natlibfi', /./).filter((path) =>
  textOf(sharedFile(path)).startsWith('LDR '),
)

test.each(melinda)('%s is read with every character in its place', (path) => {
  const { records, warnings, errors } = decodeWithProblems(line, sharedFile(path))
  const text = textOf(sharedFile(path))
  const hasCarets = text.startsWith('LDR    ^')
  const lines = records.flatMap(({ leader, fields }) => [
    `LDR    ${leader}`,
    ...fields.map(({ tag, value, ind1, ind2, subfields }) =>
      subfields
        ? `${tag} ${ind1}${ind2} ${subfields.map((part) => `‡${part.code}${part.value}`).join('')}`
        : `${tag}    ${value}`,
    ),
  ])
  expect(lines.join('\n')).toBe(hasCarets ? text.replaceAll('^', ' ') : text)
  expect([...warnings, ...errors].map(({ code }) => code)).toEqual(
    hasCarets ? records.map(() => 'INVALID_LEADER') : [],
  )
})
