import { iso2709, MarcRecord } from '@mrrc/core'
import { createFingerprinter, DuplicateFinder } from '@mrrc/edit'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { field, LEADER } from '../../../tests/support/records.js'

const record = (...fields) => new MarcRecord(LEADER, fields)
const control = (tag, value) => ({ tag, value })
const one = (tag, ...subfields) => field(tag, '  ', ...subfields)

function find(records, options, known = []) {
  const finder = new DuplicateFinder(options)
  for (const each of records) finder.add(each)
  for (const each of known) finder.exclude(each)
  return finder.finish()
}

test.each([
  ['oclc', [one('035', 'a(OCoLC)ocm00012345')], [one('035', 'a(OCoLC)12345')], true],
  ['oclc', [control('001', '12345'), control('003', 'OCoLC')], [one('035', 'a(OCoLC)12345')], true],
  ['oclc', [one('035', 'a(OCoLC)9', 'z(OCoLC)12345')], [one('035', 'a(OCoLC)12345')], false],
  [
    'oclc',
    [control('001', '000012345'), control('003', 'OCoLC'), one('035', 'a(OCoLC)9')],
    [one('035', 'a(OCoLC)12345')],
    false,
  ],
  ['isbn', [one('020', 'a0-306-40615-2 (pbk.)')], [one('020', 'a9780306406157')], true],
  ['isbn', [one('020', 'z9780306406157')], [one('020', 'a9780306406157')], false],
  ['issn', [one('022', 'a0317847x')], [one('022', 'a0317-847X')], true],
  ['lccn', [one('010', 'a   85-2 ')], [one('010', 'a85000002')], true],
  ['245$a', [one('245', 'aCaf\u00e9 ')], [one('245', 'aCafe\u0301')], true],
  ['245$a', [one('245', 'a ')], [one('245', 'a ')], false],
  ['content', [one('245', 'aCaf\u00e9')], [one('245', 'aCafe\u0301')], true],
  ['content', [one('245', 'ax', 'by')], [one('245', 'axby')], false],
  ['content', [field('245', '10', 'ax')], [field('245', '00', 'ax')], false],
])('%s: %j and %j', (key, left, right, isSame) => {
  expect(find([record(...left), record(...right)], { by: [key] }).dropped).toBe(Number(isSame))
})

test('content does not depend on the encoding', () => {
  const original = record(one('245', 'aCaf\u00e9'))
  const [stored] = iso2709.decode(iso2709.encode([original], { encoding: 'marc8' }))
  expect(find([original, stored], { by: ['content'] }).dropped).toBe(1)
})

test('wrong options and a wrong order of calls are refused', () => {
  expect(() => createFingerprinter({ by: [] })).toThrow('list of keys')
  expect(() => createFingerprinter({ by: ['oclc,isbn'] })).toThrow('is not oclc, isbn')
  expect(() => createFingerprinter({ by: ['oclc'], keep: 'best' })).toThrow('newest')
  const finder = new DuplicateFinder({ by: ['oclc'] })
  finder.exclude(record())
  expect(() => finder.add(record())).toThrow('before exclude')
})

test('many near values stay apart, and are all found again', () => {
  const count = 100_000
  const prints = Array.from({ length: 2 * count }, (_, at) => ({ values: [[String(at % count)]], rank: 0 }))
  const groups = [...find(prints, { by: ['001'], keep: 'fullest' }).groups()]
  expect(groups.length).toBe(count)
  expect(groups.every(({ members }, at) => members.join() === [at, at + count].join())).toBe(true)
})

const BY = ['500$a', '590$a']
const values = fc.array(fc.nat(24), { maxLength: 2 })
const item = fc.record({ keys: fc.tuple(values, values), year: fc.option(fc.nat(2)) })
const recordOf = ({ keys, year }) =>
  record(
    ...(year === null ? [] : [control('005', `200${year}0101000000.0`)]),
    ...keys.flatMap((list, key) => list.map((value) => one(BY[key].slice(0, 3), `a${value}`))),
  )

/** Compares every pair. */
function modelGroups(items, known, keep) {
  const all = [...items, ...known]
  const shares = (left, right, key) =>
    left !== right &&
    Math.min(left, right) < items.length &&
    all[left].keys[key].some((value) => all[right].keys[key].includes(value))
  const rankOf = {
    first: () => 0,
    last: (at) => at,
    newest: (at) => items[at].year ?? -1,
    fullest: (at) => recordOf(items[at]).fields.length,
  }[keep]
  return items.flatMap((_, first) => {
    const reached = new Set([first])
    for (const from of reached)
      for (const to of all.keys()) if (shares(from, to, 0) || shares(from, to, 1)) reached.add(to)
    const group = [...reached].sort((left, right) => left - right)
    if (group.length === 1 || group[0] !== first) return []
    const members = group.filter((at) => at < items.length)
    const best = members.toSorted((left, right) => rankOf(right) - rankOf(left))[0]
    const keys = BY.filter((_, key) => group.some((left) => group.some((right) => shares(left, right, key))))
    return [{ members, kept: members.length === group.length ? best : undefined, keys }]
  })
}

test('the groups are those of a plain model', () => {
  const keeps = fc.constantFrom('first', 'last', 'newest', 'fullest')
  const items = fc.array(item, { maxLength: 20, size: 'max' })
  fc.assert(
    fc.property(items, fc.array(item, { maxLength: 2 }), keeps, (added, known, keep) => {
      const found = find(added.map(recordOf), { by: BY, keep }, known.map(recordOf))
      const groups = modelGroups(added, known, keep)
      expect([...found.groups()]).toEqual(groups)
      const dropped = groups.flatMap(({ members, kept }) => members.filter((at) => at !== kept))
      expect(found.dropped).toBe(dropped.length)
      added.forEach((each, at) => {
        expect(found.isKept(at)).toBe(!dropped.includes(at))
        expect(found.matchesOf(recordOf(each)).length > 0).toBe(
          groups.some(({ members }) => members.includes(at)),
        )
      })
    }),
  )
})
