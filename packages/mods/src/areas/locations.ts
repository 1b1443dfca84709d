import type { DataField } from '@mrrc/core'
import { attribute, leaf, parent, toUri } from '../markup.js'
import type { Area } from '../rules.js'
import type { Source } from '../source.js'
import { build, joined, leaves, parts, written } from '../subfields.js'

/** The 856s of a location, with the relationship (second indicator) if it is known. */
export function readLinks(location: Source, relationship?: string): DataField[] {
  return location.all('url').flatMap((url) => {
    const { displayLabel, note, usage } = url.attributes
    const address = url.take()
    return build(
      '856',
      (/^https?:/i.test(address) ? '4' : ' ') + (relationship ?? (usage ? '0' : ' ')),
      [['u', address]],
      [
        ['3', displayLabel],
        ['z', note],
      ],
    )
  })
}

export const locations: Area = {
  toMods: {
    852: (field) =>
      parent(
        'location',
        leaf('physicalLocation', joined(field, 'abe')) +
          leaf('shelfLocator', joined(field, 'hijklm')) +
          parent(
            'holdingSimple',
            parent(
              'copyInformation',
              leaves(field, 'c', 'subLocation') +
                leaves(field, 'p', 'itemIdentifier') +
                leaves(field, 't', 'itemIdentifier', ' type="copy number"'),
            ),
          ),
      ),
    856(field) {
      const attributes =
        attribute('displayLabel', joined(field, '3y')) +
        attribute('note', joined(field, 'z')) +
        (field.ind2 === '0' ? ' usage="primary display"' : '')
      const urls = written(field, (code, value) =>
        code === 'u' ? leaf('url', toUri(value.trim()), attributes) : '',
      )
      // Second indicator 2 is a link to something other than the resource.
      return field.ind2 === '2' ? parent('relatedItem', parent('location', urls)) : parent('location', urls)
    },
  },
  toMarc: {
    location(element) {
      const copies = element.all('holdingSimple', 'copyInformation')
      const holding = build('852', '  ', [
        ['a', element.takeAll('physicalLocation').join(', ')],
        ...copies.flatMap((copy) => parts('c', copy.takeAll('subLocation'))),
        ['h', [element, ...copies].flatMap((each) => each.takeAll('shelfLocator')).join(', ')],
        ...copies
          .flatMap((copy) => copy.all('itemIdentifier'))
          .flatMap((item) => parts(item.attributes.type === 'copy number' ? 't' : 'p', [item.take()])),
      ])
      return [...holding, ...readLinks(element)]
    },
  },
}
