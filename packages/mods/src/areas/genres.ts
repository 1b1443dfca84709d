import type { Material } from '@mrrc/core'
import type { Draft } from '../draft.js'
import { attribute, leaf } from '../markup.js'
import { type Area, keyOf, type Terms } from '../rules.js'
import { build, first, leaves, listed, parts, soleUri, termSource, valueUri } from '../subfields.js'
import { authorityOf, readAuthority, sourceParts } from './subjects.js'

const CONTENTS: Terms = {
  a: 'abstract or summary',
  b: 'bibliography',
  c: 'catalog',
  d: 'dictionary',
  e: 'encyclopedia',
  f: 'handbook',
  g: 'legal article',
  i: 'index',
  j: 'patent',
  k: 'discography',
  l: 'legislation',
  m: 'thesis',
  n: 'survey of literature',
  o: 'review',
  p: 'programmed text',
  q: 'filmography',
  r: 'directory',
  s: 'statistics',
  t: 'technical report',
  v: 'legal case and case notes',
  w: 'law report or digest',
  y: 'yearbook',
  z: 'treaty',
  2: 'offprint',
  5: 'calendar',
  6: 'comic or graphic novel',
}
const allOf = (codes: string, term: string): Terms =>
  Object.fromEntries([...codes].map((code) => [code, term]))

const FORM_OF_WORK = 'form of work'

type Position = [first: number, last: number, terms: Terms]
const GOVERNMENT: Position = [28, 28, allOf('oacfilmsz', 'government publication')]
const CONFERENCE: Position = [29, 29, { 1: 'conference publication' }]

/** The positions of 008 that hold a MARC genre term. */
const POSITIONS: Partial<Record<Material, Position[]>> = {
  book: [
    [24, 27, CONTENTS],
    GOVERNMENT,
    CONFERENCE,
    [30, 30, { 1: 'festschrift' }],
    [
      33,
      33,
      {
        1: 'fiction',
        d: 'drama',
        e: 'essay',
        f: 'novel',
        h: 'humor, satire',
        i: 'letter',
        j: 'short story',
        p: 'poetry',
        s: 'speech',
      },
    ],
    [34, 34, { a: 'autobiography', ...allOf('bcd', 'biography') }],
  ],
  continuingResource: [
    [21, 21, { d: 'database', l: 'loose-leaf', m: 'series', n: 'newspaper', p: 'periodical', w: 'web site' }],
    [25, 27, CONTENTS],
    [24, 24, CONTENTS],
    GOVERNMENT,
    CONFERENCE,
  ],
  computerFile: [[26, 26, { a: 'numeric data', e: 'database', f: 'font', g: 'game' }], GOVERNMENT],
  map: [[25, 25, { ...allOf('abc', 'map'), d: 'globe', e: 'atlas' }], GOVERNMENT],
  music: [
    [
      30,
      31,
      {
        a: 'autobiography',
        b: 'biography',
        c: 'conference publication',
        d: 'drama',
        e: 'essay',
        f: 'fiction',
        g: 'reporting',
        h: 'history',
        i: 'instruction',
        j: 'language instruction',
        k: 'humor, satire',
        l: 'speech',
        m: 'memoir',
        o: 'folktale',
        p: 'poetry',
        r: 'rehearsal',
        s: 'sound',
        t: 'interview',
      },
    ],
  ],
  visualMaterial: [
    [
      33,
      33,
      {
        a: 'art original',
        b: 'kit',
        c: 'art reproduction',
        d: 'diorama',
        f: 'filmstrip',
        g: 'game',
        i: 'picture',
        k: 'graphic',
        l: 'technical drawing',
        m: 'motion picture',
        n: 'chart',
        o: 'flash card',
        p: 'microscope slide',
        q: 'model',
        r: 'realia',
        s: 'slide',
        t: 'transparency',
        v: 'videorecording',
        w: 'toy',
      },
    ],
    GOVERNMENT,
  ],
}

/** Puts a term in the first free position that has a code for it. */
function placeTerm(term: string, draft: Draft): true | undefined {
  for (const [start, last, terms] of POSITIONS[draft.material!] ?? []) {
    const code = keyOf(terms, term)
    for (let at = start; code && at <= last; at++) {
      if (!draft.claim(`008/${at}`)) continue
      draft.setFixed(at, code.padEnd(last - at + 1))
      return true
    }
  }
  return undefined
}

export const genres: Area = {
  fromCodes({ material, fixed }) {
    let xml = ''
    for (const [start, last, terms] of POSITIONS[material!] ?? [])
      for (let at = start; at <= last; at++) xml += leaf('genre', terms[fixed[at]!], ' authority="marcgt"')
    return xml
  },
  toMods: {
    '047': (field) =>
      leaf(
        'genre',
        listed(field, 'a', '-'),
        ` type="musical composition"${attribute('authority', first(field, '2') ?? 'marcmuscomp')}`,
      ),
    336: (field) =>
      leaves(field, 'a', 'genre', attribute('authority', first(field, '2') ?? 'rdacontent') + soleUri(field)),
    380: (field) => leaves(field, 'a', 'genre', ` type="${FORM_OF_WORK}"${termSource(field)}`),
    655: (field) => leaf('genre', listed(field, 'abvxyz', '-'), authorityOf(field) + valueUri(field)),
  },
  toMarc: {
    genre(element, draft) {
      const { authority } = element.attributes
      const type = element.attributeAs('type', (name) =>
        name === FORM_OF_WORK || (name === 'musical composition' && authority === 'marcmuscomp')
          ? name
          : undefined,
      )
      if (authority === 'marcgt' && element.takeAs((term) => placeTerm(term, draft))) return []
      if (authority === 'rdacontent') return build('336', '  ', [['a', element.take()]], sourceParts(element))
      if (type === FORM_OF_WORK) return build('380', '  ', [['a', element.take()]], sourceParts(element))
      if (type) return build('047', '  ', parts('a', element.take().split('-')))
      const [term, ...subdivisions] = element.take().split('--')
      const { ind2, extras } = readAuthority(element)
      return build('655', ` ${ind2}`, [['a', term], ...parts('x', subdivisions)], extras)
    },
  },
}
