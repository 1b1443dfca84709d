import {
  contributorsOf,
  isbnsOf,
  issnsOf,
  languageOf,
  publicationOf,
  subjectsOf,
  titleOf,
} from '../../packages/core/dist/index.js'

/** What a record must keep on its way to BIBFRAME and back. RDF has no order, so lists are sorted sets. */
export function factsOf(record) {
  const set = (values) => [...new Set(values)].sort()
  const values = (tag, code) =>
    record.fields
      .filter((field) => field.tag === tag)
      .flatMap(({ subfields }) =>
        subfields.filter((each) => each.code === code).map(({ value }) => value.trim()),
      )
  return {
    id: record.value('001'),
    // Some titles hold stray MARC-8 escapes, which a valid record cannot.
    title: titleOf(record)?.replace(/\p{Cc}+/gu, ' '),
    contributors: set(
      contributorsOf(record).map(({ name, type, roles, isMain }) => [name, type, roles, isMain].join('|')),
    ),
    subjects: set(subjectsOf(record).map(({ heading, source }) => `${heading}|${source}`)),
    identifiers: set([...isbnsOf(record), ...issnsOf(record), ...values('010', 'a')]),
    publication: publicationOf(record),
    language: languageOf(record),
    extent: set(
      values('300', 'a')
        .map((text) => text.replace(/[ .,:;+]+$/, ''))
        .filter(Boolean),
    ),
  }
}
