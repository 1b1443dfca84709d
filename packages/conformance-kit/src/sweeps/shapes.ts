// The order, repeats and size of subfields, fields and records.
import type { Field, RecordData } from '@mrrc/core'
import { show } from '../failure.js'
import { BOOK_008, BOOK_LEADER, book, control, data, note, times } from '../records/build.js'
import { arrangements, heavy, type Probe, probesOf } from './probe.js'

const PLAIN = book(note('Text'))

const FIELDS: Record<string, Field> = {
  '001': control('001', 'kit1'),
  '008': control('008', BOOK_008),
  '245': data('245', '10', 'aTitle'),
  '650': data('650', ' 0', 'aTides'),
  'empty 009': control('009', ''),
  'bare 500': data('500', '  '),
}

const recordOf = (fields: Field[]): RecordData => ({ leader: BOOK_LEADER, fields })

function probe(name: string, records: RecordData[], isOrdinary = false): Probe {
  return { name, records, plain: PLAIN, isOrdinary }
}

function upTo<Item>(items: readonly Item[], most: number): Item[][] {
  return times(most + 1, (length) => arrangements(items, length)).flat()
}

export function shapes(): Probe[] {
  const names = Object.keys(FIELDS)
  const fieldOrders = [...upTo(names, 3), ...arrangements(names.slice(0, 4), 4)].map((order) =>
    probe(
      `a record of ${order.join(', ') || 'no fields'}`,
      [recordOf(order.map((name) => FIELDS[name]!))],
      /^001(,008)?(,245)?(,650)*$/.test(order.join()),
    ),
  )
  const subfieldOrders = probesOf<string[]>(
    {
      name: (order) => `a field of ${show(order.map((subfield) => `$${subfield}`).join(''))}`,
      place: (orders) => book(...orders.map((order) => data('590', '  ', ...order)), note('After')),
      plain: ['aText'],
      isOrdinary: (order) => order.length > 0 && order.every((subfield) => subfield.length > 1),
    },
    upTo(['aOne', 'a', 'bTwo', 'b', '6880-01'], 4),
    16,
  )
  return [...fieldOrders, ...subfieldOrders]
}

/** Each side of the limits of a byte, a varint, 16 bits and the fields of ISO 2709. */
const LENGTHS = [32, 128, 256, 4096, 9995, 16_384, 32_768, 65_536, 100_000].flatMap((limit) => [
  limit - 1,
  limit,
  limit + 1,
])

export function sizes(): Probe[] {
  const filler = (length: number, unit = '0123456789'): string => `${''.padEnd(length - 1, unit)}.`
  const notes = (count: number, length: number): RecordData =>
    book(...times(count, (index) => note(String(index).padEnd(length, '.'))))
  const many = (count: number): Probe[] => [
    probe(`a record of ${count} fields`, [book(...times(count - 1, (index) => control('009', `${index}`)))]),
    probe(`a field of ${count} subfields`, [
      book(data('505', '00', ...times(count, (index) => `t${index}`))),
    ]),
  ]
  return [
    ...[...LENGTHS, 2 ** 20 + 1].flatMap((length) => [
      probe(`a subfield of ${length} characters`, [book(note(filler(length)))], length < 9000),
      probe(`a control field of ${length} characters`, [book(control('009', filler(length)))]),
    ]),
    ...[2001, 40_001].flatMap((length) =>
      ['é', '語', '📚'].map((unit) =>
        probe(`${show(unit)} to a length of ${length}`, [book(note(filler(length, unit)))]),
      ),
    ),
    ...[257, 1025, 4097].flatMap(many),
    ...heavy(many(65_537)),
    ...[4, 8, 11, 12, 120].map((count) =>
      probe(`a record of ${count} fields of 9000 characters`, [notes(count, 9000)]),
    ),
  ]
}

const RECORDS: Record<string, RecordData> = {
  A: PLAIN,
  'A revised': book(note('Revised')),
  B: recordOf([control('001', 'kit2'), note('Text')]),
  deleted: { ...PLAIN, leader: `00000d${BOOK_LEADER.slice(6)}` },
  'no 001': recordOf([note('Text')]),
  empty: recordOf([]),
}

export function files(): Probe[] {
  const orders = [2, 3].flatMap((length) => arrangements(Object.keys(RECORDS), length))
  const numbered = (count: number): RecordData[] =>
    times(count, (index) => recordOf([control('001', `r${index}`)]))
  return [
    ...orders.map((order) =>
      probe(
        `a file of the records ${order.join(', ')}`,
        order.map((name) => RECORDS[name]!),
      ),
    ),
    // A reader that guesses the type of a column finds nothing else in these.
    ...[
      ['007', '010'],
      ['1.50', '2.0'],
      ['true', 'FALSE'],
      ['2020-01-02', '2021-03-04'],
    ].map((values) =>
      probe(
        `a file whose only values are ${values.map(show).join(' and ')}`,
        values.map((value) => recordOf([control('001', value), note(value)])),
      ),
    ),
    probe('a file of 300 records', numbered(300), true),
    probe('a file of 66000 records', numbered(66_000)),
  ]
}
