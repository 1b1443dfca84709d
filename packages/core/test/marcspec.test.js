import { iso2709 } from '@mrrc/core'
import { compileSpec } from '@mrrc/core/marcspec'
import { expect, test, vi } from 'vitest'
import { field, LEADER } from '../../../tests/support/records.js'

const fields = [
  { tag: '001', value: 'a😀cdef' },
  field('020', '  ', 'a111', 'qhardback', 'c$10'),
  field('020', '  ', 'z222', 'c$5'),
  field('245', '14', 'aThe cafe\u0301 /', 'cPoe.'),
  field('650', ' 0', 'aCats', 'xHistory', 'xArt', 'zPeru'),
  field('651', ' 7', 'aLima', '2fast'),
]
const stored = () => iso2709.decodeRecord(iso2709.encodeRecord({ leader: LEADER, fields }))

test.each([
  ['LDR/6-7', ['am']],
  ['65X$a', ['Cats', 'Lima']],
  ['6XX{^2=\\7}$a', ['Lima']],
  ['X.1$a', []],
  ['6X.$z', ['Peru']],
  ['001/1-2', ['😀c']],
  ['001/#', ['f']],
  ['001/#-1', ['ef']],
  ['001/4-#', ['ef']],
  ['001/20', []],
  ['245', ['The cafe\u0301 / Poe.']],
  ['245^2', ['4']],
  ['020$c', ['$10', '$5']],
  ['020[#]$c', ['$5']],
  ['020[0-#]$a$z', ['111', '222']],
  ['65.$a', ['Cats', 'Lima']],
  ['650$x-z', ['History', 'Art', 'Peru']],
  ['650$x[#]/0', ['A']],
  ['020$c{$a}', ['$10']],
  ['020$c{020$a}', ['$10']],
  ['020$c{!$a}', ['$5']],
  ['020{$z}$c', ['$5']],
  ['020$c{$q=\\hardback|$z~\\22}', ['$10', '$5']],
  ['020$c{$q!=\\paperback}', ['$10']],
  ['020$c{=\\\\$5}', ['$5']],
  ['650$x{/0=\\H}', ['History']],
  ['650$x{$x!~\\Art}', []],
  ['650$x{[#]=\\Art}{!~\\His}', ['Art']],
  ['6..$a{^2=\\7}{$2=\\fast}', ['Lima']],
  ['245$a{LDR/6=\\a}{/#=\\/}{~\\The\\scafé}', ['The cafe\u0301 /']],
  ['245$c{020[1]$z}', ['Poe.']],
])('%s selects %j', (spec, expected) => {
  expect(compileSpec(spec)({ leader: LEADER, fields })).toEqual(expected)
  expect(compileSpec(spec)(stored())).toEqual(expected)
})

test('selecting a few tags does not build the other fields', () => {
  const record = stored()
  const everyField = vi.spyOn(record, 'fields', 'get')
  expect(compileSpec('6..$a{245$c}')(record)).toEqual(['Cats', 'Lima'])
  expect(everyField).not.toHaveBeenCalled()
})

test('a wrong spec names the place', () => {
  expect(() => compileSpec('245$a{$b')).toThrow(
    new TypeError('"245$a{$b" is not a MARCspec: at character 9, expected "}"'),
  )
})
