// Field 007: the category of material, and its coded characteristics.
import { isDataField } from '@mrrc/core'
import type { Node } from '../../graph.js'
import { addLink, BF, keyFor, LOC, nodesOf } from '../nodes.js'
import { type Draft, ofNode, type Rule } from '../rule.js'
import { type Codes, codes, genres, vocabulary } from '../vocabularies.js'

const MEDIA = vocabulary('mediaTypes', 'c=c s=s v=v h=h g,m=g')
/** By 007/00-01. */
const CARRIERS = vocabulary(
  'carriers',
  `cr=cr co,cm,cj,cd=cd ca=ca cb=cb cc,ce=ce cf=cf ch=ch ck=ck cz=cz sd=sd se=se sg=sg si=si sq=sq ss=ss st=st sw=sw
   vc=vc vd=vd vf=vf vr=vr ha=ha hb=hb hc=hc hd=hd he=he hf=hf hg=hg hh=hh hj=hj mc=mc mf=mf mo,go=mo mr=mr
   gc=gc gd=gd gf=gf gs=gs gt=gt`,
)
/** The length of the field in each category that has a carrier. */
const LENGTHS: Record<string, number> = { a: 8, c: 14, g: 9, h: 13, m: 23, s: 14, v: 9 }
const SOUND = 'soundCharacteristic'
const MAPS = genres('j=2011026387 d=2011026058')

/** The categories, the position, the property of the Instance, and the term for each code. */
const POSITIONS = (
  [
    ['a', 1, 'genreForm', MAPS],
    ['acdgkmv', 3, 'colorContent', vocabulary('mcolor', 'a=one b=blw c=mul g=gry m=mix')],
    ['h', 9, 'colorContent', vocabulary('mcolor', 'b=blw c=mul m=mix')],
    ['ad', 4, 'baseMaterial', vocabulary('mmaterial', 'a=pap b=wod d=mtl j=gls p=pla')],
    [
      'k',
      4,
      'baseMaterial',
      vocabulary('mmaterial', 'a=can d=gls h=mtl i=pla l=vny n=vel o=pap t=wod w=par'),
    ],
    ['g', 4, 'baseMaterial', vocabulary('mmaterial', 'd=gls j=saf o=pap')],
    ['hm', 12, 'baseMaterial', vocabulary('mmaterial', 'a=saf c,d,t=ace i=nit p=pol')],
    ['s', 10, 'baseMaterial', vocabulary('mmaterial', 'p,m=pla s=she w=wax')],
    ['s', 10, 'baseMaterial', vocabulary('mmaterial', 'm,l=mtl')],
    ['ad', 5, 'generation', vocabulary('mgeneration', 'f=facsimile')],
    ['m', 11, 'generation', vocabulary('mgeneration', 'e=master o=original')],
    ['a', 7, 'polarity', vocabulary('mpolarity', 'a=pos b=neg m=mix')],
    ['h', 3, 'polarity', vocabulary('mpolarity', 'a=pos b=neg m=mix')],
    ['m', 10, 'polarity', vocabulary('mpolarity', 'a=pos b=neg')],
    ['h', 5, 'reductionRatio', vocabulary('mreductionratio', 'a=low b=normal c=high d=veryhigh e=ultrahigh')],
    ['cgmv', 5, 'soundContent', vocabulary('msoundcontent', 'a,b=sound _=silent')],
    ['gmv', 6, SOUND, vocabulary('mrecmedium', 'a,i=opt b,c,d,e,f,h=mag g=magopt')],
    ['mv', 8, SOUND, vocabulary('mplayback', 'k=mix m=mon q=mul s=ste')],
    ['v', 4, 'videoCharacteristic', vocabulary('mvidformat', 'a=betamax b=vhs c=umatic g=laser h=ced')],
    ['v', 4, 'digitalCharacteristic', vocabulary('mencformat', 's=bluray v=dvdv')],
    [
      's',
      3,
      SOUND,
      vocabulary('mplayspeed', [...'abcdefhiklmopr'].map((code) => `${code}=${code}`).join(' ')),
    ],
    ['s', 4, SOUND, vocabulary('mplayback', 'm=mon q=mul s=ste')],
    ['s', 5, SOUND, vocabulary('mgroove', 'm=micro s=coarse')],
    ['s', 8, SOUND, vocabulary('mtapeconfig', 'a=full b=half c=quarter d=8 e=12 f=16')],
    ['s', 11, SOUND, vocabulary('mgroove', 'h=vertical l=lateral')],
    ['s', 12, SOUND, vocabulary('mrectype', 'e=digital')],
    ['s', 13, SOUND, vocabulary('mcapturestorage', 'a=acds b=dsna d=dist e=aes u=unk')],
  ] satisfies [string, number, string, Codes][]
).map(([categories, at, property, iris]) => ({ categories, at, predicate: BF + property, iris }))

const CARRIER = `${BF}carrier`
const MEDIUM = `${BF}media`
const GENRE = `${BF}genreForm`
/** The form of item in 008, for a record that names no carrier. */
const FORMS = codes(`${LOC}carriers/`, 'a=hd b=he c=hg o=cr q,s=cz')

/** The 007 fields of an Instance, one for each kind of carrier that has one. */
export function categoriesOf(instance: Node, leader: string[]): { tag: string; value: string }[] {
  const named = nodesOf(instance, CARRIER).flatMap(({ iri }) => keyFor(CARRIERS, iri) ?? [])
  const isMap = 'ef'.includes(leader[6]!) && (named.length === 0 || nodesOf(instance, GENRE).length > 0)
  const starts = [...new Set(isMap ? ['a|', ...named] : named)]
  return starts.flatMap((start) => {
    const category = start[0]!
    const value = [...`${start} `.padEnd(LENGTHS[category]!, '|')]
    for (const { categories, at, predicate, iris } of POSITIONS) {
      // A characteristic that two carriers could have is not given to either.
      if (
        !categories.includes(category) ||
        starts.some((other) => other !== start && categories.includes(other[0]!))
      )
        continue
      const found = nodesOf(instance, predicate).flatMap(({ iri }) =>
        Object.keys(iris).filter((code) => iris[code] === iri),
      )
      // A term that stands for several codes is left to its 34X.
      if (found.length === 1) value[at] = found[0]!
    }
    return /[^| ]/.test(value.slice(1).join('')) ? { tag: '007', value: value.join('') } : []
  })
}

const isIn007 = (predicate: string, { iri }: Node, { fields }: Draft): boolean =>
  iri !== undefined &&
  fields.some(
    (field) =>
      field.tag === '007' &&
      !isDataField(field) &&
      POSITIONS.some(
        (each) =>
          each.predicate === predicate &&
          each.categories.includes(field.value[0]!) &&
          each.iris[field.value[each.at]!] === iri,
      ),
  )

export const CATEGORIES: Rule[] = [
  {
    finish({ fields, instance, leader, fixed }) {
      const hasMedia = fields.some(({ tag }) => tag === '337')
      const hasCarrier = fields.some(({ tag }) => tag === '338')
      for (const field of fields) {
        if (field.tag !== '007' || isDataField(field) || !field.value) continue
        const { value } = field
        if (!hasMedia) addLink(instance, MEDIUM, MEDIA[value[0]!])
        if (!hasCarrier) addLink(instance, CARRIER, CARRIERS[value.slice(0, 2)])
        for (const { categories, at, predicate, iris } of POSITIONS)
          if (categories.includes(value[0]!)) addLink(instance, predicate, iris[value[at] ?? ''])
      }
      // With no 007, and no form of item in 008/23, a text is on paper.
      if (
        !hasMedia &&
        'at'.includes(leader[6]!) &&
        ' rd|'.includes(fixed[23] ?? ' ') &&
        !fields.some(({ tag }) => tag === '007')
      )
        addLink(instance, MEDIUM, `${LOC}mediaTypes/n`)
      if (!hasCarrier) addLink(instance, CARRIER, FORMS[fixed['efgkor'.includes(leader[6]!) ? 29 : 23] ?? ''])
    },
    begin: ({ instance, leader, fields }) => void fields.push(...categoriesOf(instance, leader)),
    read: Object.fromEntries(
      [`${BF}colorContent`, `${BF}soundContent`, GENRE].map((predicate) => [
        predicate,
        ofNode(
          (node, draft) =>
            nodesOf(draft.instance, predicate).includes(node) && isIn007(predicate, node, draft),
        ),
      ]),
    ),
  },
]
