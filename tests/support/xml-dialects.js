// Records as oai_marc and TurboMARC, which the product reads and does not write.
const escaped = (text) => text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
const element = (name, attributes, content) =>
  `<${name}${Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${escaped(value)}"`)
    .join('')}>${content}</${name}>`

export function asOaiMarc({ leader, fields }) {
  const fixed = (id, value) => element('fixfield', { id }, escaped(value.replaceAll(' ', '^')))
  const subfield = ({ code, value }) => element('subfield', { label: code }, escaped(value))
  const lines = fields.map(({ tag, value, ind1, ind2, subfields }) =>
    subfields
      ? element('varfield', { id: tag, i1: ind1, i2: ind2 }, subfields.map(subfield).join(''))
      : fixed(tag, value),
  )
  return element('oai_marc', {}, ['', fixed('LDR', leader), ...lines, ''].join('\n'))
}

export function asTurboMarc({ leader, fields }) {
  const named = (letter, code, attributes, content) =>
    /^[a-z\d]+$/i.test(code)
      ? element(letter + code, attributes, content)
      : element(letter, { code, ...attributes }, content)
  const subfield = ({ code, value }) => named('s', code, {}, escaped(value))
  const lines = fields.map(({ tag, value, ind1, ind2, subfields }) =>
    subfields
      ? named('d', tag, { i1: ind1, i2: ind2 }, subfields.map(subfield).join(''))
      : named('c', tag, {}, escaped(value)),
  )
  return element(
    'r',
    { xmlns: 'http://www.indexdata.com/turbomarc' },
    ['', element('l', {}, escaped(leader)), ...lines, ''].join('\n'),
  )
}
