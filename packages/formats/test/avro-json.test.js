import { avroJson } from '@mrrc/avro'
import { MarcRecord, toWire } from '@mrrc/core'
import { detectFormat } from '@mrrc/formats'
import { toMarcInJson } from '@mrrc/json'
import { expect, test } from 'vitest'

const title = { tag: '245', ind1: ' ', ind2: ' ', subfields: [{ code: 'a', value: 'Title' }] }
const record = new MarcRecord().add({ tag: '001', value: 'bk1' }).add(title)
const { leader, fields } = toWire(record)
const detected = (value) => detectFormat(Buffer.from(JSON.stringify(value))).name

test("Avro's JSON is known by its control fields, also after a record without any", () => {
  expect(detectFormat(avroJson.encode([record])).name).toBe('avro-json')
  expect(detectFormat(avroJson.encode([new MarcRecord().add(title), record])).name).toBe('avro-json')
})

test('the other shapes of JSON are not taken for it', () => {
  expect(detected(toMarcInJson(record))).toBe('jsonl')
  expect(detected({ leader, fields: record.fields })).toBe('jsonl')
  expect(detected({ leader, fields: [record.fields[0], fields[1], fields[0]] })).toBe('jsonl')
})
