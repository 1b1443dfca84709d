import { iso2709, titleOf } from '@mrrc/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ids, titled } from '../../../tests/support/records.js'

const stream = () => iso2709.read(iso2709.encode(['1', '2', '3'].map((id) => titled(id))))
const idOf = (record) => record.value('001')

function endless() {
  const state = { pulled: 0, isClosed: false }
  function* chunks() {
    try {
      for (;;) yield iso2709.encode([titled(String(++state.pulled))])
    } finally {
      state.isClosed = true
    }
  }
  return [iso2709.read(chunks()), state]
}

function watchWarnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return spy
}

test.each([
  ['sync', (callback) => callback],
  ['async', (callback) => async (item) => callback(item)],
])('with %s callbacks', async (_, as) => {
  const warned = watchWarnings()
  const mapped = (change) => stream().map(as(change)).toArray()
  const step = (record) => ({ 2: [record, record], 3: record })[idOf(record)]
  expect(ids(await mapped(step))).toEqual(['2', '2', '3'])
  expect(await mapped(titleOf)).toEqual(['Title 1', 'Title 2', 'Title 3'])
  expect(await mapped((record) => ({ 2: 'two' })[idOf(record)])).toEqual([undefined, 'two', undefined])
  expect(await mapped((record) => (idOf(record) === '2' ? ['a', 'b'] : []))).toEqual([[], ['a', 'b'], []])
  await expect(mapped((record) => idOf(record) === '1' && record)).rejects.toThrow(
    /and then the boolean false/,
  )
  const kept = stream().filter(as((record) => idOf(record) !== '2'))
  expect(ids(await kept.toArray())).toEqual(['1', '3'])
  expect(warned).not.toHaveBeenCalled()
})

test.each([(record) => void record.remove('245'), (record) => record.remove('999')])(
  'a callback that forgets to return its record is warned of: %s',
  async (edit) => {
    const warned = watchWarnings()
    expect(await stream().map(edit).toArray()).toEqual([])
    expect(warned.mock.calls).toEqual([[expect.stringContaining('must also return it'), 'MarcWarning']])
  },
)

test('nothing is read before it is wanted, and take closes the source', async () => {
  const [records, state] = endless()
  const odd = records
    .map(idOf)
    .filter((id) => id % 2)
    .take(2)
  expect(state.pulled).toBe(0)
  expect(await odd.toArray()).toEqual(['1', '3'])
  expect(state.isClosed).toBe(true)
  expect(state.pulled).toBeLessThan(6)
  expect(await stream().take(0).toArray()).toEqual([])
  expect(await stream().take(9).toArray()).toHaveLength(3)
})

test('an async callback is called only as often as take needs', async () => {
  const lookUp = vi.fn(async (record) => record)
  await stream().map(lookUp).take(2).toArray()
  expect(lookUp).toHaveBeenCalledTimes(2)
})

test('a callback that throws closes the source', async () => {
  const [records, state] = endless()
  await expect(records.map((record) => record.nothing()).toArray()).rejects.toThrow(TypeError)
  expect(state.isClosed).toBe(true)
})

test('wrong arguments and a second use are refused', () => {
  const records = stream()
  for (const count of [-1, 1.5, '2', undefined]) expect(() => records.take(count)).toThrow(TypeError)
  expect(() => records.filter('245')).toThrow(/needs a function/)
  records.take(1)
  expect(() => records.take(1)).toThrow(/read already/)
})
