import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { iso2709 } from '@mrrc/core'
import { convertRecords, mapBatches } from '@mrrc/core/node'
import { expect, test } from 'vitest'
import { plainEncode } from '../../../tests/support/plain-iso2709.js'
import { ROOT, runWithSmallHeap, scratch } from '../../../tests/support/process.js'
import { collect, gather, join, titled } from '../../../tests/support/records.js'

const COUNT = 6000
const CORE = pathToFileURL(`${ROOT}/packages/core/dist/index.js`)

/** About 6 MB, with a record to reject and one to repair here and there. */
function untidyFile() {
  const records = Array.from({ length: COUNT }, (_, index) => {
    const bytes = plainEncode([titled(String(index + 1), 'x'.repeat(1000))])
    if (index % 1700 === 1500) bytes[200] = 0xff
    if (index % 900 === 5) bytes[0] = 0x39
    return bytes
  })
  return join(...records)
}

/** A codec that numbers its lines. It is slow on the main thread, so that workers get a share. */
function numberingCodec(file, inWorker = '') {
  const source = `
    import { isMainThread } from 'node:worker_threads'
    import { defineCodec } from '${CORE}'
    export const codec = defineCodec({
      name: 'numbered', mediaType: 'text/plain', extensions: [], threads: { module: import.meta.url },
      decoder: () => ({}),
      encoder: (context) => ({
        write(record, out) {
          if (!isMainThread) { ${inWorker} }
          else if (record.value('001') % 500 === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200)
          out.writeText(context.index + ' ' + record.value('001') + '\\n')
        },
      }),
    })`
  return createRequire(import.meta.url)(file('codec.mjs', source)).codec
}

test('output, numbers, warnings and errors are the same on any number of threads', async () => {
  const file = scratch()
  const to = numberingCodec(file)
  const convert = async (threads) => {
    const { options, warnings, errors } = gather({ threads, to })
    const { records, rejected } = await convertRecords(file('in.mrc', untidyFile()), file('out'), options)
    const problems = [...warnings, ...errors].map(({ message, raw }) => [message, raw?.length])
    return { records, rejected, problems, output: readFileSync(file('out'), 'utf8') }
  }
  const single = await convert(1)
  expect(single).toMatchObject({ records: COUNT - 3, rejected: 3, problems: { length: 10 } })
  expect(await convert(3)).toEqual(single)
})

test('a worker that dies fails the conversion, and leaves no output', async () => {
  const file = scratch()
  const options = { threads: 2, to: numberingCodec(file, 'process.exit(3)'), onError() {} }
  await expect(convertRecords(file('in.mrc', untidyFile()), file('out'), options)).rejects.toThrow(
    /worker.*3/,
  )
  expect(readdirSync(file())).toEqual(['codec.mjs', 'in.mrc'])
})

const MAPPER = `
  import { threadId } from 'node:worker_threads'
  export default (records, { die }) => {
    if (die && threadId > 0) process.exit(1)
    return { threadId, ids: records.map((record) => record.value('001')) }
  }`

test("mapBatches runs a user's module on workers, in order", async () => {
  const file = scratch()
  const map = async (input, threads, die = false) => {
    const { options, errors } = gather({ threads, data: { die } })
    const results = await collect(mapBatches(input, file('mapper.mjs', MAPPER), options))
    return {
      threads: new Set(results.map(({ threadId }) => threadId)).size,
      ids: results.flatMap(({ ids }) => ids),
      errors: errors.map(String),
    }
  }
  const single = await map(untidyFile(), 1)
  expect([single.threads, single.ids.length]).toEqual([1, COUNT - 3])
  expect(await map(untidyFile(), 2)).toEqual({ ...single, threads: 3 })
  await expect(map(untidyFile(), 2, true)).rejects.toThrow(/worker/)
  // A small input never reaches the workers, which would die.
  expect(await map(plainEncode([titled('1')]), 2, true)).toMatchObject({ ids: ['1'] })
})

test('a slow consumer holds the input back', async () => {
  const block = plainEncode(Array(500).fill(titled('1', 'x'.repeat(1000))))
  let pulled = 0
  function* endless() {
    for (; ; pulled++) yield block
  }
  let batches = 0
  for await (const _ of mapBatches(endless(), scratch()('mapper.mjs', MAPPER), { threads: 2, data: {} }))
    if (++batches === 10) break
  expect(pulled).toBeLessThan(20)
})

/** Its worker starts only when told to, then says that it is ready and is slow to stop. */
const LATE_CODEC = `
  import { spawnSync } from 'node:child_process'
  import { getEnvironmentData, isMainThread } from 'node:worker_threads'
  import { defineCodec } from '${CORE}'
  function startLate(stage) {
    Atomics.wait(stage, 0, 0)
    setImmediate(() => {
      Atomics.store(stage, 0, 2)
      spawnSync(process.execPath, ['-e', 'setTimeout(() => {}, 500)'])
    })
  }
  export const codec = defineCodec({
    name: 'late', mediaType: 'text/plain', extensions: [], threads: { module: import.meta.url },
    decoder: () => ({}),
    encoder() {
      if (!isMainThread) startLate(getEnvironmentData('stage'))
      return { write: (record, out) => out.writeText('.') }
    },
  })`

test('a message from a worker that is being stopped does not end the process before the job', () => {
  const file = scratch()
  const { status, stdout, stderr } = runWithSmallHeap(`
    import { setTimeout } from 'node:timers/promises'
    import { setEnvironmentData } from 'node:worker_threads'
    import { convertRecords } from '@mrrc/core/node'
    import { codec } from '${pathToFileURL(file('codec.mjs', LATE_CODEC))}'
    const stage = new Int32Array(new SharedArrayBuffer(4))
    setEnvironmentData('stage', stage)
    async function onProgress({ isDone }) {
      if (!isDone) return
      // Once the last write is in, nothing lets the message through before the pool closes.
      await setTimeout(100)
      Atomics.store(stage, 0, 1)
      Atomics.notify(stage, 0)
      while (Atomics.load(stage, 0) !== 2) Atomics.wait(stage, 0, 1, 5)
      // Gives the worker time to enter the call that cannot be interrupted.
      Atomics.wait(stage, 0, 2, 100)
    }
    const [input, output] = ${JSON.stringify([file('in.mrc', untidyFile()), file('out')])}
    convertRecords(input, output, { to: codec, threads: 2, onProgress, onError() {}, onWarning() {} })
      .then(({ records }) => console.log(records))`)
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: `${COUNT - 3}\n`, stderr: '' })
  expect(readFileSync(file('out'))).toHaveLength(COUNT - 3)
})

test('each input is read with its own options, on workers too', async () => {
  const file = scratch()
  const input = plainEncode(Array(COUNT).fill(titled('1', `Я${'x'.repeat(1000)}`)))
  const encodings = { [file('a.mrc', input)]: 'utf8', [file('b.mrc', input)]: 'windows-1251' }
  await convertRecords(Object.keys(encodings), file('out'), {
    threads: 2,
    from: (_, path) => ({ codec: iso2709, options: { encoding: encodings[path] } }),
    // Slow enough for the worker to start in time for the first input.
    onProgress: () => setTimeout(40),
  })
  const titles = iso2709.decode(readFileSync(file('out'))).map((record) => record.value('245', 'a'))
  const starts = (list) => [...new Set(list.map((title) => title.replace(/x+$/, '')))]
  expect([starts(titles.slice(0, COUNT)), starts(titles.slice(COUNT))]).toEqual([['Я'], ['РЇ']])
})

test.each([
  [2, '{}', 0],
  [2, '{ threads: 2 }', 1],
  [2, '{ to: cbor }', 1],
  [3, '{}', 2],
  [3, '{ write: { label: new (class Label {})() } }', 0],
])('on %i cores, ISO 2709 with the options %s starts %i workers', (cores, options, expected) => {
  const file = scratch()
  const { stdout, stderr } = runWithSmallHeap(`
    import { syncBuiltinESMExports } from 'node:module'
    import os from 'node:os'
    import { cbor } from '@mrrc/cbor'
    import { convertRecords } from '@mrrc/core/node'
    os.availableParallelism = () => ${cores}
    syncBuiltinESMExports()
    let workers = 0
    process.on('worker', () => workers++)
    const [input, output] = ${JSON.stringify([file('in.mrc', untidyFile()), file('out')])}
    await convertRecords(input, output, { ...${options}, onError() {}, onWarning() {} })
    console.log(workers)`)
  expect([stdout, stderr]).toEqual([`${expected}\n`, ''])
})
