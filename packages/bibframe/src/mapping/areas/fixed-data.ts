// The leader: the type of record and its level.
import { addLink, BF, codeOf, keyFor, LOC, labelOf } from '../nodes.js'
import { ofNode, place, type Rule } from '../rule.js'
import { fieldOf } from '../subfields.js'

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
  c: 'mulm',
  d: 'mono',
  s: 'serl',
  b: 'serl',
  i: 'intg',
})
const ISSUANCE = `${BF}issuance`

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
      [ISSUANCE]: ofNode((node, { leader }) => {
        const level = keyFor(ISSUANCES, node.iri)
        // Whether several units are a collection is said by the class of the Work.
        const isPlaced = level === 'm' || level === 'c' || place(leader, 7, level)
        return labelOf(node)
          ? fieldOf('334', '  ', ['a', labelOf(node)], ['b', codeOf(node)], ['0', node.iri])
          : isPlaced
      }),
    },
  },
]
