import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { iso2709, MarcError } from '@mrrc/core'
import { collectRecords, convertRecords, splitRecords } from '@mrrc/core/node'
import { expect, test } from 'vitest'
import { ROOT, scratch } from '../../../tests/support/process.js'
import { collect, gather, titled } from '../../../tests/support/records.js'
import { avro } from '../../avro/dist/index.js'
import { csv } from '../../csv/dist/index.js'
import { json } from '../../json/dist/index.js'

const CORE = pathToFileURL(`${ROOT}/packages/core/dist/index.js`)
const numbered = (count, size = 1) =>
  iso2709.encode(Array.from({ length: count }, (_, index) => titled(String(index + 1), 'x'.repeat(size))))
const LARGE = numbered(3500, 1000)
const idsIn = (path, codec = iso2709) => codec.decode(readFileSync(path)).map((record) => record.value('001'))

/** Holds the job back until its workers have started. */
const waitForWorkers = () => {
  let calls = 0
  return () => ++calls === 3 && setTimeout(700)
}

test('a step drops, multiplies, warns of and rejects records, each in its place', async () => {
  const file = scratch()
  const step = (record, context) => {
    if (context.recordNumber === 1) return undefined
    if (context.recordNumber === 2) return [record, titled('copy')]
    if (context.recordNumber === 3) throw new MarcError('INVALID_VALUE', 'no', { tag: '245' })
    context.warn('INVALID_VALUE', `odd in ${context.encoding}`)
    return record
  }
  const marks = (record) => Object.assign(record, { leader: record.leader.replace('nam', 'cam') })
  const { options, warnings, errors } = gather({ steps: [step, marks] })
  const input = file('in.mrc', numbered(4))
  expect(await convertRecords(input, file('out'), options)).toMatchObject({
    records: 3,
    dropped: 1,
    rejected: 1,
  })
  expect(idsIn(file('out'))).toEqual(['2', 'copy', '4'])
  expect(readFileSync(file('out'), 'latin1').match(/cam/g)).toHaveLength(3)
  expect(warnings).toMatchObject([
    { recordNumber: 4, controlNumber: '4', reason: 'odd in utf8', file: input },
  ])
  expect(errors).toMatchObject([{ recordNumber: 3, controlNumber: '3', tag: '245' }])
  expect(iso2709.decodeRecord(errors[0].raw).value('001')).toBe('3')
})

test('what a step has spoilt is rejected', async () => {
  const spoil = (record) => Object.assign(record.get('245'), { tag: 'toolong' }) && record
  const { options, errors } = gather({ steps: [spoil] })
  await convertRecords(numbered(1), scratch()('out'), options)
  expect(errors).toMatchObject([{ code: 'INVALID_TAG', recordNumber: 1 }])
})

test.each([[() => true], [async (record) => record], ['steps.js']])('%s is no step', async (step) => {
  await expect(convertRecords(numbered(1), scratch()('out'), { steps: [step] })).rejects.toThrow(TypeError)
})

const STEP = `
  import { threadId } from 'node:worker_threads'
  import { MarcError } from '${CORE}'
  export default (every) => (record, context) => {
    const number = context.recordNumber
    if (number % 100 === 0) context.tally(threadId > 0 ? 'worker' : 'main')
    if (number % 701 === 0) throw new MarcError('INVALID_VALUE', 'no')
    if (number % 333 === 0) context.warn('INVALID_VALUE', 'odd')
    return number % every === 0 ? undefined : record
  }`

test.each([iso2709, csv])('a module does the same on any number of threads, into $name', async (to) => {
  const file = scratch()
  const threadsUsed = new Set()
  const convert = async (threads) => {
    const { options, warnings, errors } = gather({
      to,
      threads,
      steps: [{ module: file('step.mjs', STEP), data: 3 }],
      onTally: (name) => threadsUsed.add(name),
      onProgress: threads > 1 ? waitForWorkers() : undefined,
    })
    const counts = await convertRecords(LARGE, file('out'), options)
    return [
      counts,
      [...warnings, ...errors].map(({ message }) => message),
      readFileSync(file('out'), 'latin1'),
    ]
  }
  const single = await convert(1)
  expect(single[0]).toMatchObject({ records: 2331, dropped: 1165, rejected: 4 })
  expect(await convert(2)).toEqual(single)
  // CSV numbers its records, so each batch that follows a drop is done again on the calling thread.
  if (to === iso2709) expect(threadsUsed).toEqual(new Set(['main', 'worker']))
})

test.each([
  [iso2709, { count: 1200 }],
  [json, { count: 90 }],
  [csv, { size: 1_300_000 }],
  [json, { size: 700_000, count: 1000 }],
  [avro, { size: 1_300_000 }],
])('the parts of $0.name within $1 are full, and the same on any number of threads', async (to, limits) => {
  const file = scratch()
  const split = async (threads) => {
    const onProgress = threads > 1 ? waitForWorkers() : undefined
    const { parts } = await splitRecords(LARGE, (part) => file(`${part}`), {
      to,
      threads,
      onProgress,
      ...limits,
    })
    const paths = Array.from({ length: parts }, (_, index) => file(`${index + 1}`))
    return paths.map((path) => ({ ids: idsIn(path, to), size: readFileSync(path).length }))
  }
  const parts = await split(1)
  expect(parts.flatMap(({ ids }) => ids)).toEqual(iso2709.decode(LARGE).map((record) => record.value('001')))
  const fullness = parts.map(({ ids, size }) =>
    Math.max(ids.length / (limits.count ?? 1e9), size / (limits.size ?? 1e12)),
  )
  expect(Math.max(...fullness)).toBeLessThanOrEqual(1)
  expect(Math.min(...fullness.slice(0, -1))).toBeGreaterThan(0.95)
  expect(await split(2)).toEqual(parts)
})

test('a refused record opens no part', async () => {
  const file = scratch()
  const steps = [(record) => (record.value('001') === '3' ? titled('3', 'x'.repeat(10_000)) : record)]
  const counts = await splitRecords(numbered(3), (part) => file(`${part}`), { count: 2, steps, onError() {} })
  expect(counts).toMatchObject({ parts: 1, records: 2, rejected: 1 })
})

test('a collector gives its results in order, from a module or an object', async () => {
  const source = `export default () => {
    const ids = []
    return { add: (record) => ids.push(record.value('001')), take: () => ids.splice(0) }
  }`
  const module = scratch()('collector.mjs', source)
  const expected = iso2709.decode(LARGE).map((record) => record.value('001'))
  const local = (await import(module)).default()
  expect((await collect(collectRecords(LARGE, local))).flat()).toEqual(expected)
  const options = { threads: 2, onProgress: waitForWorkers() }
  expect((await collect(collectRecords(LARGE, { module }, options))).flat()).toEqual(expected)
})
