import { attribute, leaf, parent } from '../markup.js'
import { type Area, keyOf, type Terms } from '../rules.js'
import { build, first, written } from '../subfields.js'

/** The subfields of 041, and the part of the resource that each is about. */
const OBJECT_PARTS: Terms = {
  a: '',
  b: 'summary',
  d: 'sung or spoken text',
  e: 'libretto',
  f: 'table of contents',
  g: 'accompanying material',
  h: 'translation',
  j: 'subtitle or caption',
}
const CODE = /^[a-z]{3}$/
const MARC_CODES = 'iso639-2b'

export const languageTerm = (code: string | undefined, authority = MARC_CODES): string =>
  leaf('languageTerm', code, ` type="code"${attribute('authority', authority)}`)

export const languages: Area = {
  fromCodes: ({ fixed }) =>
    CODE.test(fixed.slice(35, 38)) ? parent('language', languageTerm(fixed.slice(35, 38))) : '',
  toMods: {
    '041'(field) {
      const authority = first(field, '2')
      return written(field, (code, value) => {
        const part = OBJECT_PARTS[code]
        if (part === undefined) return ''
        // Older records run several codes together.
        const codes = !authority && /^(?:[a-z]{3})+$/.test(value) ? value.match(/.../g)! : [value.trim()]
        return codes
          .map((each) => parent('language', languageTerm(each, authority), attribute('objectPart', part)))
          .join('')
      })
    },
  },
  toMarc: {
    language: (element, draft) =>
      element.all('languageTerm').flatMap((term) => {
        const { type, authority = MARC_CODES } = term.attributes
        const code = keyOf(OBJECT_PARTS, element.attributes.objectPart ?? '')
        if (type !== 'code' && !(type === undefined && term.attributes.authority))
          return build('546', '  ', [['a', term.take()]])
        if (!code) return []
        if (authority !== MARC_CODES) return build('041', ' 7', [[code, term.take()]], [['2', authority]])
        return code === 'a' && draft.takeFixed(35, term, CODE)
          ? []
          : build('041', '  ', [[code, term.take()]])
      }),
  },
}
