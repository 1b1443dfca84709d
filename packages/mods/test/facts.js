// What a trip through MODS keeps. MODS has no place for ISBD's punctuation, so only words are compared.
import { contributorsOf, isbnsOf, issnsOf, languageOf, publicationOf, subjectsOf, titleOf } from '@mrrc/core'

const words = (text = '') => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
const plain = (text) => words(text).join(' ')
/** MODS fixes the order of a name's parts. */
const unordered = (text) => words(text).sort().join(' ')

export function keptFactsOf(record) {
  const valuesOf = (tag, codes) =>
    record.fields
      .filter((field) => field.tag === tag)
      .map(({ subfields }) =>
        plain(subfields.flatMap(({ code, value }) => (codes.includes(code) ? value : [])).join(' ')),
      )
      .filter(Boolean)
  const { place, publisher, date } = publicationOf(record) ?? {}
  return {
    title: plain(titleOf(record)),
    contributors: contributorsOf(record).map(({ name, type, roles, isMain }) => [
      unordered(name),
      type,
      roles.map(plain),
      isMain,
    ]),
    // Local subject fields other than 690 and 691 are left out.
    subjects: subjectsOf({ fields: record.fields.filter(({ tag }) => !/^6(89|9[2-9])/.test(tag)) })
      .map(({ heading, source }) => `${source} ${unordered(heading)}`)
      .sort(),
    identifiers: [
      isbnsOf(record),
      issnsOf(record),
      valuesOf('010', 'a'),
      valuesOf('024', 'a'),
      valuesOf('035', 'a'),
    ],
    publication: [place, publisher, date].map(plain),
    language: languageOf(record),
    extent: valuesOf('300', '3abcefg'),
  }
}
