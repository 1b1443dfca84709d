// The medium of performance, and the numbers and key of a piece: 048, 382 to 384.
import { consume } from '@mrrc/core/internal'
import { NAMESPACES } from '../../graph.js'
import { add, addLink, BF, blank, keyFor, LABEL, LOC, labelOf, terms, textOf } from '../nodes.js'
import { ofNode, type Rule } from '../rule.js'
import { statement } from '../statement.js'
import { fieldOf, type Part } from '../subfields.js'

const bf = terms(BF, 'musicMedium MusicMedium count source')
const WHOLE_382 = `${NAMESPACES.bflc}readMarc382`
const KINDS = {
  instrument: [`${BF}MusicInstrument`, `${BF}instrumentalType`],
  voice: [`${BF}MusicVoice`, `${BF}voiceType`],
  ensemble: [`${BF}MusicEnsemble`, `${BF}ensembleType`],
} as const
type Kind = keyof typeof KINDS

/** The codes of 048 by their first letter. The names are those of the second letters from `a` on. */
const FAMILIES: [letter: string, kind: Kind, family: string, names: string][] = [
  ['b', 'instrument', 'brass', 'horn,trumpet,cornet,trombone,tuba,baritone'],
  ['c', 'voice', 'chorus', "mixed chorus,women's chorus,men's chorus,children's chorus"],
  ['e', 'instrument', 'electronic', 'synthesizer,tape,computer,ondes Martenot'],
  ['k', 'instrument', 'keyboard', 'piano,organ,harpsichord,clavichord,continuo,celeste'],
  [
    'o',
    'ensemble',
    'instrumental',
    'orchestra,chamber orchestra,string orchestra,band,dance orchestra,brass band',
  ],
  ['p', 'instrument', 'percussion', 'timpani,xylophone,marimba,drum'],
  [
    's',
    'instrument',
    'string, bowed',
    "violin,viola,violoncello,double bass,viol,viola d'amore,viola da gamba",
  ],
  ['t', 'instrument', 'string, plucked', 'harp,guitar,lute,mandolin'],
  [
    'v',
    'voice',
    'voice',
    'soprano,mezzo soprano,alto,tenor,baritone,bass,counter tenor,high voice,medium voice,low voice',
  ],
  [
    'w',
    'instrument',
    'woodwind',
    'flute,oboe,clarinet,bassoon,piccolo,English horn,bass clarinet,recorder,saxophone',
  ],
]
const PERFORMERS = new Map<string, { kind: Kind; family: string; name: string | undefined }>()
const CODES: Record<string, string> = {}
for (const [letter, kind, group, list] of FAMILIES)
  [...'abcdefghijnuyz'].forEach((second, index) => {
    const name = list.split(',')[index]
    if (!name && index < 10) return
    const family = second === 'y' ? `${group}, ethnic` : group
    PERFORMERS.set(letter + second, { kind, family, name })
    CODES[letter + second] = `${family}|${name ?? ''}`
  })

const performerReader = (kind: Kind): NonNullable<Rule['read']>[string] =>
  ofNode((node) => {
    const code = keyFor(CODES, `${textOf(node, KINDS[kind][1])}|${labelOf(node) ?? ''}`)
    const count = textOf(node, bf.count)
    return code
      ? fieldOf('048', '  ', ['a', code + (count?.padStart(2, '0') ?? '')])
      : Boolean(labelOf(node)) && fieldOf('382', '  ', ['a', labelOf(node)], ['n', count])
  })

export const MUSIC: Rule[] = [
  {
    tags: '048',
    write({ subfields, ind2 }, { work }) {
      for (const subfield of ind2 === '7' ? [] : subfields) {
        const performer = 'ab'.includes(subfield.code) && PERFORMERS.get(subfield.value.slice(0, 2))
        if (!performer) continue
        consume(subfield)
        const [type, predicate] = KINDS[performer.kind]
        const node = add(add(blank(type), predicate, performer.family), LABEL, performer.name)
        add(node, bf.count, subfield.value.slice(2).trim().replace(/^0/, ''))
        addLink(node, bf.source, `${LOC}musiccodeschemes/marcmusperf`)
        add(work, BF + performer.kind, node)
      }
    },
    read: Object.fromEntries(
      (Object.keys(KINDS) as Kind[]).map((kind) => [BF + kind, performerReader(kind)]),
    ),
  },
  {
    // Counts and alternatives depend on the order of the subfields, so the field is kept whole.
    tags: '382',
    write({ ind1, ind2, subfields }, { work }) {
      let text = ''
      for (const subfield of subfields) {
        if ('68'.includes(subfield.code)) continue
        consume(subfield)
        text += `$${subfield.code}${subfield.value.replaceAll('$', '{dollar}')}`
      }
      if (text) add(work, bf.musicMedium, add(blank(bf.MusicMedium), WHOLE_382, `382${ind1}${ind2}${text}`))
    },
    read: {
      [bf.musicMedium](value) {
        const [head = '', ...pieces] = ('text' in value ? '' : (textOf(value, WHOLE_382) ?? '')).split('$')
        const parts = pieces
          .filter((piece) => /^[a-z\d]/.test(piece))
          .map((piece): Part => [piece[0]!, piece.slice(1).replaceAll('{dollar}', '$')])
        return (
          fieldOf('382', /^382([\d ]{2})$/.exec(head)?.[1] ?? '  ', ...parts) ??
          fieldOf('382', '  ', ['a', labelOf(value)])
        )
      },
    },
  },
  statement({ tag: '383', codes: 'a', on: 'work', property: 'musicSerialNumber', each: true }),
  statement({ tag: '383', codes: 'b', on: 'work', property: 'musicOpusNumber', each: true }),
  statement({ tag: '383', codes: 'c', on: 'work', property: 'musicThematicNumber', each: true }),
  statement({ tag: '384', codes: 'a', on: 'work', property: 'musicKey' }),
]
