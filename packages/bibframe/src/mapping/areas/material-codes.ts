// The codes of 008/18-34, and of 006, which depend on the kind of material.
import { isDataField } from '@mrrc/core'
import { consume } from '@mrrc/core/internal'
import { NAMESPACES, type Node } from '../../graph.js'
import { add, addLink, BF, keyFor, labelOf } from '../nodes.js'
import { type Draft, ofNode, place, type Rule } from '../rule.js'
import { fieldOf } from '../subfields.js'
import { type Codes, genres, vocabulary } from '../vocabularies.js'
import { isOwn } from './admin.js'
import { hasGenreKey } from './subjects.js'

const GENRE = `${BF}genreForm`
const SUPPLEMENT = `${BF}supplementaryContent`
const ILLUSTRATION = `${BF}illustrativeContent`
const MUSIC_FORMAT = `${BF}musicFormat`
const DURATION = `${BF}duration`

/** 008/18-19 of music, and 047. */
const COMPOSITIONS =
  genres(`an=2014026635 bd=2014026648 bg=2014026664 bl=2014026665 bt=2014026650 ca=2014026701
  cb,cc=2014026707 cg=2014026724 ch=2014026713 cl=2014026712 cn=2014026687 co=2014026725 cp=2014027007 cr=2014026695
  cs=2014026624 ct=2014026688 cy=2014026739 cz=2018026012 df=2014026753 fg=2014026818 fl=2014026806 fm=2014026809
  ft=2018026018 gm=2014026839 hy=2014026872 jz=2014026879 mc=2014027050 md=2014026915 mi=2014026940 mo=2014026949
  mp=2014026950 mr=2014026922 ms=2014026926 mz=2014026928 op=2014026976 or=2014026977 ov=2014026980 pg=2014027017
  pm=2014026861 po=2014027005 pp=2014027009 pr=2014027013 ps=2014026989 pt=2014026984 pv=2014026994 rc=2014027054
  rd=2014027057 rg=2014027034 ri=2017026128 rp=2014027051 rq=2014027048 sd=2014027111 sg=2014027103 sn,ts=2014027099
  sp=2014027120 st=2014027115 su,dv=2014027116 sy=2014027121 tc=2014027140 vi=2017026025 vr=2014027156 wz=2014027167
  za=2016026059`)

/** The materials, the first position, how many codes there is room for, the property of the Work, and its terms. */
type Position = [materials: string, at: number, room: number, predicate: string, iris: Codes]
const POSITIONS: Position[] = [
  [
    'b',
    18,
    4,
    ILLUSTRATION,
    vocabulary(
      'millus',
      'a=ill b=map c=por d=chr e=pln f=plt g=mus h=fac i=coa j=gnt k=for l=sam m=pho o=pht p=ilm',
    ),
  ],
  [
    's',
    21,
    1,
    `${NAMESPACES.bflc}serialPubType`,
    vocabulary('mserialpubtype', 'd=database l=looseleaf m=monoseries n=newspaper p=periodical w=web'),
  ],
  [
    'bjvm',
    22,
    1,
    `${BF}intendedAudience`,
    vocabulary('maudience', 'a=pre b=pri c=pad d=ado e=adu f=spe g=gen j=juv'),
  ],
  ['bs', 24, 4, SUPPLEMENT, vocabulary('msupplcont', 'b=bibliography k=discography q=film')],
  [
    'bs',
    24,
    4,
    GENRE,
    genres(`c=2014026057 d=2014026086 e=2014026092 f=2014026109 l,g,v,w=2011026351 i=2014026112
    j=2011026438 m=2014026039 r=2014026087 s=2014026181 t=2015026093 y=2014026208 z=2011026707 5=2014026055 6=2014026266`),
  ],
  [
    'bsevm',
    28,
    1,
    `${NAMESPACES.bflc}governmentPubType`,
    vocabulary('mgovtpubtype', 'a=a c=c f=f i=i l=l m=m s=s'),
  ],
  ['be', 31, 1, SUPPLEMENT, vocabulary('msupplcont', '1=index')],
  [
    'b',
    33,
    1,
    GENRE,
    genres(
      '1=2014026339 d=2014026297 e=2014026094 f=2015026020 h=2014026110 i=2014026141 j=2014026542 p=2014026481 s=2011026363',
    ),
  ],
  ['s', 24, 4, GENRE, genres('h=2014026049')],
  ['b', 34, 1, GENRE, genres('a=2014026047 b,c,d=2014026049')],
  [
    's',
    33,
    1,
    `${BF}notation`,
    vocabulary('mscript', [...'abcdefghijkl'].map((code) => `${code}=${code}`).join(' ')),
  ],
  [
    'e',
    33,
    2,
    GENRE,
    genres('e=2011026385 j=2014026151 k=2014026055 l,n=2014026158 o=2011026728 p=2017027252 r=2011026373'),
  ],
  [
    'j',
    20,
    1,
    MUSIC_FORMAT,
    vocabulary(
      'mmusicformat',
      'l,a=score b=studyscore c=pianoscore k,d=vocalscore e=pianopart i,g=conscore h=chscore',
    ),
  ],
  [
    'j',
    24,
    6,
    SUPPLEMENT,
    vocabulary(
      'msupplcont',
      `a=discography b=bibliography c=thematicindex d=libretto e=creatorbio f=performerhistory
    g=techinstruments h=techmusic i=historicalinfo k=ethnologicinfo r=instructmaterial s=music`,
    ),
  ],
  [
    'j',
    30,
    2,
    GENRE,
    genres(`a,m=2014026047 b=2014026049 c=2014026068 d=2014026297 e=2014026094 f=2014026339 g=2014026113
    i=2014026114 k=2014026110 l=2011026363 o=2014026344 p=2014026481 s=2011026594 t=2014026115`),
  ],
  ['j', 30, 2, GENRE, vocabulary('marcgt', 'h=his j=lan r=reh')],
  ['m', 26, 1, GENRE, vocabulary('marcgt', 'a=num b=com c=rep d=doc e=bda f=fon g=gam h=sou i=inm j=ons')],
  [
    'v',
    33,
    1,
    GENRE,
    genres('a=2017027218 g=2014026158 i=2017027251 m=2011026406 q=2017027245 v=2011026723'),
  ],
  [
    'v',
    33,
    1,
    GENRE,
    vocabulary('marcgt', 'b=kit c=art d=dio f=fls k=gra l=ted n=cha o=fla p=mic r=rea s=sli t=tra w=toy'),
  ],
  ['v', 34, 1, `${BF}movingImageTechnique`, vocabulary('mtechnique', 'a=anim c=animlive l=live z=other')],
]

/** Books, serials, maps (e), music (j), visual materials, computer files (m) or mixed (p). */
function materialOf(type = 'a', level = 'm'): string {
  if (type === 'a' || type === 't') return 'bis'.includes(level) ? 's' : 'b'
  return 'ef'.includes(type) ? 'e' : 'cdij'.includes(type) ? 'j' : 'gkor'.includes(type) ? 'v' : type
}

/** `shift` is 17 for an 006, which holds from its position 1 what an 008 holds from 18. */
function writeCodes(work: Node, material: string, value: string, shift: number): void {
  for (const [materials, at, room, predicate, iris] of POSITIONS)
    if (materials.includes(material))
      for (let index = at; index < at + room; index++)
        addLink(work, predicate, iris[value[index - shift] ?? ''])
  const start = value.slice(18 - shift, 21 - shift)
  if (material === 'j') addLink(work, GENRE, COMPOSITIONS[start.slice(0, 2)])
  if (material === 'v' && /^(?!000)\d{3}$/.test(start)) add(work, DURATION, `PT${Number(start)}M`)
}

function placeCode(fixed: string[], [, at, room]: Position, code: string): boolean {
  const present = fixed.slice(at, at + room).filter((each) => each !== '|' && each !== ' ')
  // MARC wants them in alphabetical order, and a graph has none.
  return (
    present.includes(code) ||
    (present.length < room && place(fixed, at, [...present, code].sort().join('').padEnd(room)))
  )
}

function readCode(predicate: string, node: Node, { leader, fixed, fields }: Draft): boolean {
  const material = materialOf(leader[6], leader[7])
  const form = material === 'j' && predicate === GENRE && keyFor(COMPOSITIONS, node.iri)
  if (form) {
    if (fixed[18] === '|') return place(fixed, 18, form)
    const field = fields.filter(isDataField).find(({ tag }) => tag === '047')
    if (field) field.subfields.push({ code: 'a', value: form })
    else fields.push(fieldOf('047', '  ', ['a', [fixed.slice(18, 20).join(''), form]])!)
    return place(fixed, 18, 'mu')
  }
  return POSITIONS.some((position) => {
    const code = position[3] === predicate && position[0].includes(material) && keyFor(position[4], node.iri)
    // The term for biographies does not say which of the codes in 008/34 applies.
    if (position[1] === 34 && code === 'b') return false
    return code && placeCode(fixed, position, code)
  })
}

const reader = (predicate: string): NonNullable<Rule['read']>[string] =>
  ofNode((node, draft) => {
    if (!readCode(predicate, node, draft)) return false
    // A term that is spelled out gets its own field as well.
    if (predicate !== GENRE)
      return !([SUPPLEMENT, ILLUSTRATION, MUSIC_FORMAT].includes(predicate) && labelOf(node))
    return isOwn(draft.admin) ? !hasGenreKey(draft, node.iri) : !labelOf(node)
  })

export const MATERIAL_CODES: Rule[] = [
  {
    tags: '047',
    write({ subfields }, { work }) {
      for (const subfield of subfields) {
        const iri = subfield.code === 'a' && COMPOSITIONS[subfield.value]
        if (!iri) continue
        consume(subfield)
        addLink(work, GENRE, iri)
      }
    },
    finish({ leader, fixed, fields, work }) {
      writeCodes(work, materialOf(leader[6], leader[7]), fixed, 0)
      // An 006 for a computer file describes the carrier, not the Work.
      for (const field of fields)
        if (field.tag === '006' && !isDataField(field) && field.value[0] !== 'm')
          writeCodes(work, materialOf(field.value[0]), field.value, 17)
    },
    read: {
      ...Object.fromEntries(POSITIONS.map(([, , , predicate]) => [predicate, reader(predicate)])),
      [DURATION](value, { leader, fixed }) {
        const match = /^PT(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/.exec(labelOf(value) ?? '')
        if (!match) return undefined
        const [hours = 0, minutes = 0, seconds = 0] = match.slice(1).map((part) => Number(part ?? 0))
        const total = hours * 60 + minutes
        if (materialOf(leader[6]) === 'v' && fixed[18] === '|' && total < 1000 && seconds === 0)
          return place(fixed, 18, String(total).padStart(3, '0'))
        return fieldOf('306', '  ', [
          'a',
          [Math.floor(total / 60), total % 60, seconds].map((part) => String(part).padStart(2, '0')).join(''),
        ])
      },
    },
  },
]
