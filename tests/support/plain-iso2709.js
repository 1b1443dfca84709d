// ISO 2709 written the slow and obvious way: the model for the codec, and a way to make damaged records.
const digits = (value, width) => String(Math.min(value, 10 ** width - 1)).padStart(width, '0')

/** `fields` are pairs of a tag and its content, with one character for each byte. */
export function rawRecord(fields, leader = '00000nam a2200000 i 4500') {
  let directory = ''
  let data = ''
  for (const [tag, content] of fields) {
    directory += tag + digits(content.length + 1, 4) + digits(data.length, 5)
    data += `${content}\x1e`
  }
  const base = 25 + directory.length
  return `${digits(base + data.length + 1, 5)}${leader.slice(5, 12)}${digits(base, 5)}${leader.slice(17)}${directory}\x1e${data}\x1d`
}

export function plainEncode(records) {
  const contentOf = ({ value, ind1, ind2, subfields }) =>
    Buffer.from(
      value ?? ind1 + ind2 + subfields.map((each) => `\x1f${each.code}${each.value}`).join(''),
    ).toString('latin1')
  const file = records.map(({ leader, fields }) =>
    rawRecord(
      fields.map((field) => [field.tag, contentOf(field)]),
      leader,
    ),
  )
  return new Uint8Array(Buffer.from(file.join(''), 'latin1'))
}
