import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { json, jsonFields, jsonl, toMarcInJson } from '@mrrc/json'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, records } from '../../../tests/support/arbitraries.js'
import { testCodecProperties } from '../../../tests/support/codec-properties.js'
import { runWithSmallHeap } from '../../../tests/support/process.js'
import {
  decodeWithProblems,
  ids,
  LEADER,
  textOf,
  thrownBy,
  titled,
  utf8,
} from '../../../tests/support/records.js'

for (const codec of [json, jsonl, jsonFields]) {
  describeConformance(codec)
  testCodecProperties(codec)
}

test('it writes what JSON.stringify does', () => {
  fc.assert(
    fc.property(fc.oneof(records(), records({ value: anyText })), (list) => {
      expect(textOf(jsonl.encode(list))).toBe(
        list.map((record) => `${JSON.stringify(toMarcInJson(record))}\n`).join(''),
      )
      expect(JSON.parse(textOf(json.encode(list)))).toEqual(list.map(toMarcInJson))
      expect(JSON.parse(textOf(jsonFields.encode(list)))).toEqual(list)
    }),
  )
})

const fieldsOf = (id) => `{"001":"${id}"},{"245":{"subfields":[{"a":"Title ${id}"}],"ind2":"0","ind1":"1"}}`
const usual = (id) => `{"leader":"${LEADER}","fields":[${fieldsOf(id)}]}`
const asList = (id) => `[{"leader":"${LEADER}"},${fieldsOf(id)}]`
const marcJson = (id) =>
  `{"leader":"${LEADER}","controlfield":[{"tag":"001","data":"${id}"}],"datafield":[{"tag":"245","ind":"10","subfield":[{"code":"a","data":"Title ${id}"}]}]}`
const pair = (make, between = '') => [make('1'), make('2')].join(between)

test.each([
  ['adjacent objects', pair(usual)],
  ['lines with a byte order mark and CRLF', `\ufeff${pair(usual, '\r\n\r\n')}`],
  ['an indented array', JSON.stringify(JSON.parse(`[${pair(usual, ',')}]`), null, 2)],
  ['joined arrays', pair((id) => `[${usual(id)}]`, '\n')],
  ['an envelope', `{"total":2,"records":[${pair(usual, ',')}],"next":{"page":2}}`],
  ['joined envelopes', pair((id) => `{"page":${id},"records":[${usual(id)}]}`, '\n')],
  [
    'records with a list of their own',
    pair((id) => `{"leader":"${LEADER}","items":[],"fields":[${fieldsOf(id)}]}`),
  ],
  ['the leader last', pair((id) => `{"id":7,"fields":[${fieldsOf(id)}],"leader":"${LEADER}"}`)],
  ['MARC-JSON', `[${pair(marcJson, ',')}]`],
  ['records as lists', pair(asList, '\n')],
  ['an array of records as lists', `[${pair(asList, ',')}]`],
])('it reads %s', (_, source) => {
  const expected = { records: [titled('1'), titled('2')], warnings: [], errors: [] }
  expect(decodeWithProblems(json, utf8(source))).toEqual(expected)
  expect(decodeWithProblems(json, Buffer.from(source, 'utf16le'))).toEqual(expected)
})

test('bare keys and wrong commas are read, with a warning', () => {
  const loose = marcJson('1')
    .replace(/"(\w+)":/g, '$1 : ')
    .replace('],datafield', ']datafield')
    .replace(/}$/, ',}')
  expect(decodeWithProblems(json, utf8(loose))).toMatchObject({
    records: [titled('1')],
    warnings: { length: 1 },
  })
})

test.each([
  ['a cut inside a string', usual('2').slice(0, 20)],
  ['a cut between fields', usual('2').slice(0, 58)],
  ['a missing brace', usual('2').replace('}}', '}')],
  ['a repeated key', usual('2').replace('{"a"', '{"a":"first","a"')],
  ['two tags in one object', usual('2').replace('},{"245"', ',"245"')],
  ['a number as a value', usual('2').replace('"2"', '2')],
  ['a stray line', 'Connection reset'],
])('%s costs one record, and the error gives its line', (_, bad) => {
  const { records: read, errors } = decodeWithProblems(
    jsonl,
    utf8([usual('1'), bad, usual('3'), ''].join('\n')),
  )
  expect([ids(read), errors]).toMatchObject([['1', '3'], [{ recordNumber: 2, line: 2 }]])
})

test.each(['{"name":"mrrc"}', '[1, 2]', 'Dear colleague'])('%s is not MARC', (source) => {
  expect(thrownBy(() => decodeWithProblems(json, utf8(source))).code).toBe('WRONG_FORMAT')
})

test('an empty input is an error, except as lines', () => {
  expect([thrownBy(() => json.decode(utf8(''))).code, jsonl.decode(utf8(''))]).toEqual(['TRUNCATED', []])
})

test('an array larger than the heap streams', () => {
  const { stdout } = runWithSmallHeap(
    `import { json } from '@mrrc/json'
    const record = Buffer.from(JSON.stringify({ leader: '${LEADER}', fields: [{ 500: 'x'.repeat(50000) }] }) + ',')
    function* source() {
      yield Buffer.from('[')
      for (let count = 0; count < 2000; count++) yield record
      yield Buffer.concat([record.subarray(0, -1), Buffer.from(']')])
    }
    let count = 0
    for await (const batch of json.read(source()).batches()) count += batch.length
    console.log(count)`,
    ['--max-old-space-size=32'],
  )
  expect(stdout).toBe('2001\n')
})
