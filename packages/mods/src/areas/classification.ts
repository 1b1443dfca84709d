import { attribute, leaf } from '../markup.js'
import { type Area, forTags, keyOf, type Terms } from '../rules.js'
import { build, first, joined, taken } from '../subfields.js'

const SCHEMES: Terms = { '050': 'lcc', '060': 'nlm', '080': 'udc', '082': 'ddc' }
const INDICATORS: Terms = { '050': ' 4', '060': ' 4', '082': '04' }
/** The first indicator of 086. */
const GOVERNMENT_SCHEMES: Terms = { 0: 'sudocs', 1: 'candoc' }

export const classification: Area = {
  toMods: {
    ...forTags(Object.keys(SCHEMES), (field) => {
      const attributes = attribute('authority', SCHEMES[field.tag]) + attribute('edition', first(field, '2'))
      // In 050 and 060, each further $a is another class number.
      const numbers: string[] = []
      for (const { code, value } of taken(field, 'abx'))
        numbers.push(
          `${code === 'a' && field.tag < '080' ? '' : (numbers.pop() ?? '')} ${value.trim()}`.trim(),
        )
      return numbers.map((number) => leaf('classification', number, attributes)).join('')
    }),
    '084': (field) => leaf('classification', joined(field, 'ab'), attribute('authority', first(field, '2'))),
    '086': (field) =>
      leaf(
        'classification',
        joined(field, 'a'),
        attribute('authority', GOVERNMENT_SCHEMES[field.ind1] ?? first(field, '2')),
      ),
  },
  toMarc: {
    classification(element) {
      const { authority, edition } = element.attributes
      const tag = keyOf(SCHEMES, authority)
      if (tag)
        return build(
          tag,
          INDICATORS[tag] ?? '  ',
          [['a', element.take()]],
          [['2', tag >= '080' ? edition : undefined]],
        )
      const ind1 = keyOf(GOVERNMENT_SCHEMES, authority)
      return ind1
        ? build('086', `${ind1} `, [['a', element.take()]])
        : build('084', '  ', [['a', element.take()]], [['2', authority]])
    },
  },
}
