import { MarcRecord } from '@mrrc/core'
import { line } from '@mrrc/line'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { chunkSizes, records } from '../../../tests/support/arbitraries.js'
import {
  chunked,
  collect,
  content,
  decodeWithProblems,
  ids,
  join,
  textOf,
  utf8,
} from '../../../tests/support/records.js'

const LEADER = '00000nam a2200000 i 4500'
const data = (tag, [ind1, ind2], ...parts) => ({
  tag,
  ind1,
  ind2,
  subfields: parts.map((part) => ({ code: part[0], value: part.slice(1) })),
})
const recordOf = (...fields) => new MarcRecord(LEADER, fields)
const BOOK = recordOf(
  { tag: '001', value: ' 1 ' },
  { tag: 'FMT', value: 'BK' },
  data('020', '  ', 'c$18.50'),
  data('245', '1 ', 'aCafé :', 'b', 'c Ames'),
  data('CAT', '  ', 'ax'),
)
const YAZ = `${LEADER}\n001  1 \nFMT BK\n020    $c $18.50\n245 1  $a Café : $b  $c  Ames\nCAT    $a x\n\n`

function read(text, options) {
  const { records, warnings, errors } = decodeWithProblems(line, utf8(text), options)
  const places = (problems) => problems.map((problem) => `${problem.code} ${problem.line}`)
  return { records: content(records), ids: ids(records), warnings: places(warnings), errors: places(errors) }
}

test('writes as YAZ does', () => expect(textOf(line.encode([BOOK]))).toBe(YAZ))

describe.each([
  ['YAZ', YAZ, []],
  ['String(record)', `${BOOK}\n`, []],
  [
    'mrrc print',
    `LDR    ${LEADER}\n001     1 \nFMT    BK\n020 __ $c $18.50\n245 1_ $a Café : $b  $c  Ames\nCAT __ $a x\n\n`,
    [],
  ],
  [
    'Melinda',
    `LDR    ${LEADER}\n001     1 \nFMT    BK\n020    ‡c$18.50\n245 1  ‡aCafé :‡b‡c Ames\nCAT    ‡ax\n`,
    [],
  ],
  [
    'marc4j',
    `LEADER ${LEADER}\n001  1 \nFMT BK\n020   $c$18.50\n245 1 $aCafé :$b$c Ames\nCAT   $ax\n`,
    ['AMBIGUOUS_FIELD', 'AMBIGUOUS_FIELD'],
  ],
])('%s', (_, text, codes) => {
  test.each([
    ['as it is', (pasted) => pasted],
    ['with CRLF', (pasted) => pasted.replaceAll('\n', '\r\n')],
    ['indented', (pasted) => pasted.replace(/^(?=.)/gm, '    ')],
    ['quoted', (pasted) => pasted.replace(/^(?=.)/gm, '> ')],
    ['double-spaced', (pasted) => pasted.replaceAll('\n', '\n\n')],
    ['with no blank lines', (pasted) => pasted.replaceAll('\n\n', '\n')],
  ])('is read %s', (_, paste) => {
    const { records, warnings, errors } = read(paste(text + text))
    expect(records).toEqual(content([BOOK, BOOK]))
    expect([...warnings, ...errors].map((problem) => problem.split(' ')[0])).toEqual(codes)
  })
})

test.each([
  ['a wrapped line', `${LEADER}\n500    $a one\nand two\n`, data('500', '  ', 'aone and two'), 'MALFORMED 3'],
  [
    'a price',
    `${LEADER}\n500    $a Sold at $5 each\n`,
    data('500', '  ', 'aSold at', '5each'),
    'AMBIGUOUS_FIELD 2',
  ],
  ['a last code', `${LEADER}\n500    $a x $b\n`, data('500', '  ', 'ax $b'), 'AMBIGUOUS_FIELD 2'],
  [
    'an escape',
    `LDR    ${LEADER}\n500 __ $a \\x1B\\x41\n`,
    data('500', '  ', 'a\x1b\\x41'),
    'AMBIGUOUS_FIELD 2',
  ],
  [
    'carets',
    `LDR    ${LEADER.replaceAll(' ', '^')}\n007    cr^b\n`,
    { tag: '007', value: 'cr b' },
    'INVALID_LEADER 1',
  ],
  ['a cut', `${LEADER}\n500    $a on`, data('500', '  ', 'aon'), 'TRUNCATED 2'],
  [
    'a remark',
    `${LEADER}\n001 1\n(No separator at end of field length=2)\n`,
    { tag: '001', value: '1' },
    'STRAY_DATA 3',
  ],
  ['a greeting', `Hello,\n\n${LEADER}\n001 1\n`, { tag: '001', value: '1' }, 'STRAY_DATA 1'],
])('%s is reported', (_, text, field, warning) => {
  expect(read(text)).toMatchObject({ records: content([recordOf(field)]), warnings: [warning], errors: [] })
})

test.each([
  ['245 10 no code', 'MALFORMED 6'],
  ['24 10 $a x', 'INVALID_TAG 6'],
  ['245 105 $a x', 'INVALID_INDICATOR 6'],
])('%s costs only its record', (field, error) => {
  const text = `${LEADER}\n001 1\n\n${LEADER}\n001 2\n${field}\n\n${LEADER}\n001 3\n`
  expect(read(text)).toMatchObject({ ids: ['1', '3'], errors: [error] })
})

test('lines that end in a carriage return alone are named', () => {
  expect(() => line.decode(utf8(YAZ.replaceAll('\n', '\r')))).toThrow(/carriage return alone/)
})

test('a record without its leader is not joined to the one above', () => {
  expect(read(`${YAZ}001 2\n245 10 $a x\n`)).toMatchObject({
    records: content([BOOK]),
    errors: ['INVALID_LEADER 8'],
  })
})

test.each([`${LEADER}\n500   @\n`, `LDR ${LEADER}\n500   @\n`])('maxRecordParts holds in %j', (form) => {
  const text = join(form.replace('@', ' $a x'.repeat(9)))
  expect(line.decode(text, { maxRecordParts: 10 })).toHaveLength(1)
  expect(() => line.decode(text, { maxRecordParts: 9 })).toThrow(/maxRecordParts/)
})

test.each([
  [data('500', '  ', 'aat $5 each'), '500    $a at ＄5 each'],
  [data('500', '  ', 'aat $5', 'bx'), '500    $a at ＄5 $b x'],
  [data('500', '  ', 'aone\n650  0 x'), '500    $a one 650  0 x'],
  [{ tag: '001', value: 'ab $c d' }, '001 ab ＄c d'],
  [{ tag: '500', value: 'x' }, '500    $a x'],
  [data('CAT', '12'), 'CAT 12'],
])('%j is refused, or changed with a warning', (field, written) => {
  expect(() => line.encode([recordOf(field)])).toThrow(/the line format cannot/)
  const warnings = []
  const bytes = line.encode([recordOf(field)], {
    strictness: 'lenient',
    onWarning: (warning) => warnings.push(warning),
  })
  expect([textOf(bytes), warnings.length]).toEqual([`${LEADER}\n${written}\n\n`, 1])
})

test('text full of the marks of every dialect comes back unchanged, or is refused', async () => {
  const unit = fc.constantFrom(...'$  a5‡_^>\t', ' $a ', '\n', '\r', '\\x1B', LEADER, 'LDR ', '(Tag: x)')
  const outcomes = new Set()
  await fc.assert(
    fc.asyncProperty(
      records({ value: fc.string({ unit, maxLength: 4 }) }),
      chunkSizes,
      async (list, sizes) => {
        const refused = new Set()
        const options = { onError: (error) => refused.add(error.recordNumber - 1) }
        const bytes = line.encode(list, options)
        const kept = list.filter((_, index) => !refused.has(index))
        expect(content(await collect(line.read(chunked(bytes, sizes))))).toEqual(content(kept))
        expect(join(...(await collect(line.write(kept))))).toEqual(join(bytes))
        if (kept.length > 0) outcomes.add('kept')
        if (refused.size > 0) outcomes.add('refused')
      },
    ),
    { numRuns: 1500 },
  )
  expect(outcomes.size).toBe(2)
})
