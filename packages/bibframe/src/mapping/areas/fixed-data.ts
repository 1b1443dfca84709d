// The leader, and the part of 008 that depends on the kind of material.
import { NAMESPACES } from '../../graph.js'
import { addLink, BF, keyFor, LOC, nodesOf } from '../nodes.js'
import { ofNode, place, type Rule } from '../rule.js'
import { isOwn } from './admin.js'
import { hasGenreKey } from './subjects.js'

const prefixed = (prefix: string, table: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(table).map(([code, name]) => [code, prefix + name]))

/** Leader/06. */
const TYPES = prefixed(BF, {
  a: 'Text',
  c: 'NotatedMusic',
  d: 'NotatedMusic',
  e: 'Cartography',
  f: 'Cartography',
  g: 'MovingImage',
  i: 'NonMusicAudio',
  j: 'MusicAudio',
  k: 'StillImage',
  m: 'Multimedia',
  o: 'MixedMaterial',
  p: 'MixedMaterial',
  r: 'Object',
  t: 'Text',
})
const MANUSCRIPT = `${BF}Manuscript`
const MANUSCRIPTS: Record<string, string> = { a: 't', c: 'd', e: 'f' }
/** Leader/07. */
const LEVELS = prefixed(BF, {
  m: 'Monograph',
  a: 'Monograph',
  s: 'Serial',
  b: 'Serial',
  c: 'Collection',
  d: 'Collection',
  i: 'Integrating',
})
const ISSUANCES = prefixed(`${LOC}issuance/`, {
  m: 'mono',
  a: 'mono',
  c: 'mono',
  d: 'mono',
  s: 'serl',
  b: 'serl',
  i: 'intg',
})
const ISSUANCE = `${BF}issuance`

/** Books, serials, maps (e), music (j), visual materials, computer files (m) or mixed (p). */
function materialOf(leader: ArrayLike<string>): string {
  const type = leader[6] ?? 'a'
  if (type === 'a' || type === 't') return 'bis'.includes(leader[7] ?? 'm') ? 's' : 'b'
  return 'ef'.includes(type) ? 'e' : 'cdij'.includes(type) ? 'j' : 'gkor'.includes(type) ? 'v' : type
}

/** The rule for the codes in 008 from `at`, in records of those `materials`. */
function position(
  materials: string,
  at: number,
  length: number,
  predicate: string,
  iris: Record<string, string>,
): Rule {
  return {
    finish({ leader, fixed, work }) {
      if (!materials.includes(materialOf(leader))) return
      for (let index = at; index < at + length; index++) addLink(work, predicate, iris[fixed[index] ?? ''])
    },
    read: {
      [predicate]: ofNode((node, draft) => {
        const { leader, fixed, admin } = draft
        const code = keyFor(iris, node.iri)
        if (!code || !materials.includes(materialOf(leader))) return undefined
        if (fixed[at] === '|') fixed.fill(' ', at, at + length)
        const free = fixed.indexOf(' ', at)
        const isPlaced = free >= 0 && free < at + length && place(fixed, free, code)
        // MARC wants them in alphabetical order, and a graph has none.
        if (isPlaced)
          place(
            fixed,
            at,
            fixed
              .slice(at, free + 1)
              .sort()
              .join(''),
          )
        if (predicate !== GENRE) return isPlaced
        // A genre that came from a 655 is left to the subjects as well.
        return isOwn(admin) ? !hasGenreKey(draft, node.iri) : nodesOf(node, SOURCE).length === 0
      }),
    },
  }
}

const GENRE = `${BF}genreForm`
const SOURCE = `${BF}source`
const SUPPLEMENT = `${BF}supplementaryContent`
const genres = (table: Record<string, string>): Record<string, string> =>
  prefixed('http://id.loc.gov/authorities/genreForms/gf', table)
const vocabulary = (name: string, table: Record<string, string>): Record<string, string> =>
  prefixed(`${LOC}${name}/`, table)
const CONTENTS = genres({ l: '2011026351', s: '2014026181', t: '2015026093' })

export const FIXED_DATA: Rule[] = [
  {
    finish({ leader, work, instance }) {
      const [type = '', level = ''] = leader.slice(6, 8)
      for (const iri of [TYPES[type], LEVELS[level], keyFor(MANUSCRIPTS, type) && MANUSCRIPT])
        if (iri) work.types.push(iri)
      addLink(instance, ISSUANCE, ISSUANCES[level])
    },
    begin({ work, leader }) {
      for (const type of work.types) {
        place(leader, 6, type === `${BF}Audio` ? 'i' : keyFor(TYPES, type))
        place(leader, 7, keyFor(LEVELS, type))
      }
      if (work.types.includes(MANUSCRIPT)) place(leader, 6, MANUSCRIPTS[leader[6]!])
    },
    read: {
      [ISSUANCE]: ofNode(({ iri }, { leader }) => {
        const level = keyFor(ISSUANCES, iri)
        return level === 'm' || place(leader, 7, level)
      }),
    },
  },
  position(
    'b',
    18,
    4,
    `${BF}illustrativeContent`,
    vocabulary('millus', {
      a: 'ill',
      b: 'map',
      c: 'por',
      d: 'chr',
      e: 'pln',
      f: 'plt',
      g: 'mus',
      h: 'fac',
      i: 'coa',
      j: 'gnt',
      k: 'for',
      l: 'sam',
      m: 'pho',
      o: 'pht',
      p: 'ilm',
    }),
  ),
  position(
    's',
    21,
    1,
    `${NAMESPACES.bflc}serialPubType`,
    vocabulary('mserialpubtype', {
      d: 'database',
      l: 'looseleaf',
      m: 'monoseries',
      n: 'newspaper',
      p: 'periodical',
      w: 'web',
    }),
  ),
  position(
    'bjvm',
    22,
    1,
    `${BF}intendedAudience`,
    vocabulary('maudience', {
      a: 'pre',
      b: 'pri',
      c: 'pad',
      d: 'ado',
      e: 'adu',
      f: 'spe',
      g: 'gen',
      j: 'juv',
    }),
  ),
  position(
    'bs',
    24,
    4,
    SUPPLEMENT,
    vocabulary('msupplcont', { b: 'bibliography', k: 'discography', q: 'film' }),
  ),
  position('bs', 24, 4, GENRE, CONTENTS),
  position(
    'bsevm',
    28,
    1,
    `${NAMESPACES.bflc}governmentPubType`,
    vocabulary('mgovtpubtype', { a: 'a', c: 'c', f: 'f', i: 'i', l: 'l', m: 'm', s: 's' }),
  ),
  position('be', 31, 1, SUPPLEMENT, vocabulary('msupplcont', { 1: 'index' })),
  position('b', 33, 1, GENRE, genres({ 1: '2014026339', f: '2015026020' })),
]
