import fc from 'fast-check'

const oneOf = (characters) => fc.constantFrom(...characters)
const awkward = oneOf([...' $&<>"\'\\{}=,;éßЖ中ع', '\u0301', '\ufeff', '\ufffd', '😀', '&#x41;'])

/** Text without control characters. */
export const text = fc.string({
  unit: fc.oneof(oneOf('abcdefgh XYZ019.'), oneOf('ab '), awkward),
  maxLength: 40,
})

/** Any well-formed text. */
export const anyText = fc.string({
  unit: fc.oneof(
    awkward,
    oneOf('\0\t\n\r\x1b\x1d\x1e\x1f\x7f'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
})

/** Records that every lossless format can hold, given values that it can. */
export function records({ value = text, maxLength = 4 } = {}) {
  const subfield = fc.record({ code: oneOf('abcz019$ <"'), value })
  const control = fc.record({ tag: fc.constantFrom('001', '005', '007', '008', 'FMT'), value })
  const data = fc.record({
    tag: fc.constantFrom('010', '100', '245', '650', '880', '999', '009', 'Z30'),
    ind1: oneOf(' 01a"'),
    ind2: oneOf(' 49&'),
    subfields: fc.array(subfield, { minLength: 1, maxLength: 5 }),
  })
  const bare = fc.constant({ tag: '590', ind1: ' ', ind2: '1', subfields: [] })
  const record = fc.record({
    leader: fc.constantFrom(
      '00000nam a2200000 i 4500',
      '01234cz  a2200123n  4500',
      '00000ny  a22000004n 45e0',
    ),
    fields: fc.array(fc.oneof({ arbitrary: data, weight: 12 }, { arbitrary: control, weight: 4 }, bare), {
      maxLength: 8,
    }),
  })
  return fc.array(record, { maxLength }).map((list) => JSON.parse(JSON.stringify(list)))
}

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1, maxLength: 6 })

/** A few edits to a file's bytes; see `damage`. */
export const edits = fc.array(
  fc.record({
    at: fc.nat(),
    remove: fc.constantFrom(0, 1, 1, 1, 2, 30),
    insert: fc.array(
      fc.oneof(fc.nat(255), oneOf([0x1b, 0x1d, 0x1e, 0x1f, 0x30, 0x39, 0x0a, 0x22, 0x3c, 0xff])),
      { maxLength: 2 },
    ),
  }),
  { minLength: 1, maxLength: 3 },
)

export function damage(bytes, list) {
  const result = [...bytes]
  for (const { at, remove, insert } of list) result.splice(at % (result.length + 1), remove, ...insert)
  return Uint8Array.from(result)
}
