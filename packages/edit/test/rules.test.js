import { iso2709, MarcRecord } from '@mrrc/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { field, LEADER, thrownBy } from '../../../tests/support/records.js'
import { compileRules, RuleError } from '../dist/index.js'

const stored = (fields) => iso2709.decode(iso2709.encode([{ leader: LEADER, fields }]))[0]

function edit(rules, ...fields) {
  const warnings = []
  const { record, counts } = compileRules(rules).apply(stored(fields), {
    warn: (code) => warnings.push(code),
  })
  return { lines: String(record).split('\n').slice(1), leader: record.leader, counts, warnings }
}

const tag = fc.constantFrom('245', '500', '650', '901', '949')
const code = fc.constantFrom('a', 'b')
const value = fc.constantFrom('x', 'yx', 'é x', 'e\u0301', 'z')
const anyField = fc.record({
  tag,
  ind1: fc.constant(' '),
  ind2: fc.constantFrom('0', '7'),
  subfields: fc.array(fc.record({ code, value }), { minLength: 1, maxLength: 3 }),
})

function insert(fields, added) {
  const last = fields.findLastIndex((each) => each.tag === added.tag)
  const higher = fields.findIndex((each) => each.tag > added.tag)
  return fields.toSpliced(last >= 0 ? last + 1 : higher >= 0 ? higher : fields.length, 0, added)
}
const made = (tag, code, value) => ({ tag, ind1: ' ', ind2: ' ', subfields: [{ code, value }] })

/** Each rule's text, and the same done plainly. */
function models(from, to, c) {
  const within = (change) => (fields) =>
    fields
      .map((each) => (each.tag === from ? { ...each, subfields: change(each.subfields) } : each))
      .filter((each) => each.subfields.length > 0)
  const values = (change) => (list) =>
    list.map((s) => (s.code === c ? { code: c, value: change(s.value) } : s))
  const without = within((list) => list.filter((s) => s.code !== c))
  const chosen = (fields) => fields.filter((each) => each.tag === from)
  const parts = (fields) =>
    chosen(fields).flatMap((each) =>
      each.subfields.filter((s) => s.code === c).map((s) => made(to, 'a', s.value)),
    )
  const retagged = (fields) => chosen(fields).map((each) => ({ ...each, tag: to }))
  const note = made(to, c, 'x')
  return [
    ['delete 9XX', (fields) => fields.filter((each) => each.tag[0] !== '9')],
    [`delete ${from}{^2=\\7}`, (fields) => fields.filter((each) => each.tag !== from || each.ind2 !== '7')],
    [`delete ${from}$${c}`, without],
    [
      `add '=${to}  \\\\$${c}x'`,
      (fields) =>
        fields.some((each) => JSON.stringify(each) === JSON.stringify(note)) ? fields : insert(fields, note),
    ],
    [
      `set ${from}$${c} z`,
      within((list) =>
        list.some((s) => s.code === c) ? values(() => 'z')(list) : [...list, { code: c, value: 'z' }],
      ),
    ],
    [
      `set ${from}^2 7`,
      (fields) => fields.map((each) => (each.tag === from ? { ...each, ind2: '7' } : each)),
    ],
    [`replace ${from}$${c} (é) <$1>`, within(values((text) => text.replace(/é|e\u0301/g, '<$&>')))],
    [`copy ${from} ${to}`, (fields) => retagged(fields).reduce(insert, fields)],
    [
      `move ${from} ${to}`,
      (fields) =>
        from === to
          ? fields
          : retagged(fields).reduce(
              insert,
              fields.filter((each) => each.tag !== from),
            ),
    ],
    [`copy ${from}$${c} ${to}$a`, (fields) => parts(fields).reduce(insert, fields)],
    [`move ${from}$${c} ${to}$a`, (fields) => parts(fields).reduce(insert, without(fields))],
    ['sort', (fields) => fields.toSorted((one, other) => one.tag - other.tag)],
  ]
}

const anyRule = fc
  .tuple(tag, tag, code, fc.nat(11), fc.constantFrom('', 'if', 'unless'), tag)
  .map(([from, to, c, index, keyword, asked]) => {
    const [text, run] = models(from, to, c)[index]
    if (!keyword) return { text, run }
    const has = (fields) =>
      fields.some((each) => each.tag === asked && each.subfields.some((s) => s.code === 'a'))
    return {
      text: `${text} ${keyword} ${asked}$a`,
      run: (fields) => (has(fields) === (keyword === 'if') ? run(fields) : fields),
    }
  })

test('rules agree with a plain model, on stored and on built records, and leave the original alone', () => {
  const property = fc.property(
    fc.array(anyField, { maxLength: 6 }),
    fc.array(anyRule, { maxLength: 4 }),
    (given, rules) => {
      const fields = JSON.parse(
        JSON.stringify([
          { tag: '245', ind1: ' ', ind2: '0', subfields: [{ code: 'a', value: 'T' }] },
          ...given,
        ]),
      )
      const { apply } = compileRules(rules.map(({ text }) => text).join('\n'))
      const expected = rules.reduce((list, { run }) => run(list), fields)
      for (const record of [stored(fields), new MarcRecord(LEADER, structuredClone(fields))]) {
        const edited = apply(record)
        expect(iso2709.encode([edited.record])).toEqual(
          iso2709.encode([{ leader: LEADER, fields: expected }]),
        )
        expect(edited.record === record).toBe(edited.counts.every((count) => count === 0))
        expect(record.fields).toEqual(fields)
      }
    },
  )
  fc.assert(property, { seed: 2709, numRuns: 250 })
})

test('accents match in either form, and what stays keeps its own', () => {
  const title = field('245', '00', 'aCafe\u0301 e\u0301te\u0301 é')
  expect(edit('replace 245$a Café Bar', title).lines).toEqual(['245 00 $a Bar e\u0301te\u0301 é'])
  expect(edit('replace 245 Cafe Bar', title).counts).toEqual([0])
  expect(edit("add '=245  00$aCafé été é'", title).counts).toEqual([0])
})

test('set reaches positions, control fields and only the chosen fields', () => {
  const rules = 'set LDR/05 c\nset 008/1-2 xy\nset 003 DLC\nset 650$2{^2=\\7} fast\nset 008/35-37 eng'
  expect(
    edit(rules, { tag: '008', value: 'abcd' }, field('650', ' 0', 'aA'), field('650', ' 7', 'aB')),
  ).toEqual({
    leader: expect.stringMatching(/^\d{5}cam/),
    lines: ['003 DLC', '008 axyd', '650  0 $a A', '650  7 $a B $2 fast'],
    counts: [1, 1, 1, 1, 0],
    warnings: ['WRONG_LENGTH'],
  })
})

test('removing one of an 880 pair warns, and removing both does not', () => {
  const pair = [field('245', '00', '6880-01', 'aT'), field('880', '00', '6245-01', 'aТ')]
  for (const rule of ['delete 245', 'delete 880', 'move 245 246'])
    expect(edit(rule, ...pair).warnings).toEqual(['BROKEN_LINK'])
  expect(edit('delete 245\ndelete 880{$6~\\245}', ...pair).warnings).toEqual([])
})

test('a separator in a value does not become structure', () => {
  const { record } = compileRules('set 245$a x\x1fby').apply(stored([field('245', '00', 'aT')]))
  expect(thrownBy(() => iso2709.encode([record])).code).toBe('UNWRITABLE_CHARACTER')
})

test.each(['utf8', 'utf16le'])('a file in %s with a BOM and CRLF is read', (encoding) => {
  const { rules } = compileRules(Buffer.from('\ufeff# é\r\n\r\nset 500$a é\r\n', encoding))
  expect(rules).toEqual([{ text: 'set 500$a é', line: 3 }])
})

test.each([
  ['remove 9XX', 1, 'no rule'],
  ['set 500$a “A note”', 11, 'curly'],
  ["set 500$a 'A note", 11, 'never closed'],
  ['set 500$a A note', 13, 'quotes'],
  ['set 008/35-37 en', 15, 'length 3'],
  ['delete 008/1', 8, 'use set'],
  ['delete 65', 8, 'MARCspec'],
  ['replace 500$a ( x', 15, 'regular expression'],
  ['replace 500$a a $5', 17, 'no group'],
  ['add =590', 5, 'two indicators'],
  ['copy 001 035', 10, '035$a'],
  ['sort if', 8, 'MARCspec'],
])('%s is refused', (text, column, reason) => {
  const error = thrownBy(() => compileRules(`sort\n${text}`))
  expect(error).toBeInstanceOf(RuleError)
  expect(error).toMatchObject({ line: 2, column, reason: expect.stringContaining(reason) })
})
