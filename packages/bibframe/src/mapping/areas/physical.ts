// Extent, and the types of content, media and carrier.
import { type DataField, trimPunctuation } from '@mrrc/core'
import type { Node } from '../../graph.js'
import { termIri } from '../iris.js'
import {
  add,
  addLink,
  addNote,
  BF,
  blank,
  codeOf,
  keyFor,
  LABEL,
  LOC,
  labelled,
  labelOf,
  link,
  nodesOf,
  terms,
  textsOf,
} from '../nodes.js'
import { type Description, ofNode, type Rule } from '../rule.js'
import { statement } from '../statement.js'
import { all, fieldOf, phrase, punctuate } from '../subfields.js'

const bf = terms(BF, 'extent Extent dimensions note')
const PHYSICAL_DETAILS = `${LOC}mnotetype/physical`
const ACCOMPANYING = `${LOC}mnotetype/accmat`

/** The RDA terms, by code. */
const CONTENTS = {
  txt: 'text',
  sti: 'still image',
  spw: 'spoken word',
  prm: 'performed music',
  ntm: 'notated music',
  cri: 'cartographic image',
  crd: 'cartographic dataset',
  tdi: 'two-dimensional moving image',
  tdf: 'three-dimensional form',
  cod: 'computer dataset',
  cop: 'computer program',
  snd: 'sounds',
}
const MEDIA = {
  n: 'unmediated',
  c: 'computer',
  s: 'audio',
  v: 'video',
  h: 'microform',
  g: 'projected',
  p: 'microscopic',
  e: 'stereographic',
}
const CARRIERS = {
  nc: 'volume',
  nb: 'sheet',
  no: 'card',
  nr: 'object',
  cr: 'online resource',
  cd: 'computer disc',
  sd: 'audio disc',
  ss: 'audiocassette',
  vd: 'videodisc',
  vf: 'videocassette',
  he: 'microfiche',
  hd: 'microfilm reel',
  mr: 'film reel',
  gs: 'slide',
}
/** Leader/06, for a record without a 336. */
const CONTENT_BY_TYPE: Record<string, string> = {
  a: 'txt',
  t: 'txt',
  c: 'ntm',
  d: 'ntm',
  e: 'cri',
  f: 'cri',
  g: 'tdi',
  i: 'spw',
  j: 'prm',
  k: 'sti',
  m: 'cop',
  r: 'tdf',
}
function rdaType(
  tag: string,
  on: 'work' | 'instance',
  name: string,
  vocabulary: string,
  labels: Record<string, string>,
  implied?: (description: Description) => string | undefined,
): Rule {
  const predicate = BF + name.toLowerCase()
  const base = `${LOC}${vocabulary}/`
  return {
    tags: tag,
    write(field, description) {
      const codes = all(field, 'b')
      const texts = all(field, 'a')
      for (let index = 0; index < Math.max(codes.length, texts.length); index++) {
        const iri = termIri(base, codes[index] ?? keyFor(labels, texts[index]))
        add(description[on], predicate, iri ? link(iri) : labelled(texts[index], BF + name))
      }
    },
    finish(description) {
      if (implied && !description.fields.some((field) => field.tag === tag))
        addLink(description[on], predicate, termIri(base, implied(description)))
    },
    read: {
      [predicate]: ofNode((node) => {
        const code = node.iri?.startsWith(base) ? codeOf(node) : undefined
        const term = code && Object.hasOwn(labels, code) ? labels[code] : labelOf(node)
        return fieldOf(tag, '  ', ['a', term], ['b', code], ['2', code && `rda${name.toLowerCase()}`])
      }),
    },
  }
}

/** The notes of a `kind` on an extent. Those on the Instance go with its first extent. */
function detailsOf(extent: Node, instance: Node, kind: string): string {
  const isOfKind = ({ types }: Node): boolean => types.includes(ACCOMPANYING) === (kind === ACCOMPANYING)
  const shared = nodesOf(instance, bf.extent)[0] === extent ? nodesOf(instance, bf.note) : []
  return [...nodesOf(extent, bf.note).filter(isOfKind), ...shared.filter(({ types }) => types.includes(kind))]
    .flatMap((note) => labelOf(note) ?? [])
    .join(kind === ACCOMPANYING ? ' + ' : ', ')
}

function fromExtent(extent: Node, instance: Node): DataField | undefined {
  const dimensions = textsOf(instance, bf.dimensions)[nodesOf(instance, bf.extent).indexOf(extent)]
  return punctuate(
    fieldOf(
      '300',
      '  ',
      ['a', labelOf(extent)],
      ['b', detailsOf(extent, instance, PHYSICAL_DETAILS)],
      ['c', dimensions],
      ['e', detailsOf(extent, instance, ACCOMPANYING)],
    ),
    { b: ' :', c: ' ;', e: ' +' },
  )
}

const withoutPlus = (text: string): string => (text.endsWith('+') ? trimPunctuation(text.slice(0, -1)) : text)

export const PHYSICAL: Rule[] = [
  {
    tags: '300',
    write(field, { instance, fields }) {
      const extent = add(blank(bf.Extent), LABEL, withoutPlus(phrase(field, 'afg')))
      addNote(extent, withoutPlus(phrase(field, 'b')), PHYSICAL_DETAILS)
      const material = phrase(field, 'e')
      // Among several extents, accompanying material stays with its own.
      if (material)
        addNote(fields.find(({ tag }) => tag === '300') === field ? instance : extent, material, ACCOMPANYING)
      if (extent.properties.length > 0) add(instance, bf.extent, extent)
      add(instance, bf.dimensions, withoutPlus(phrase(field, 'c')))
    },
    read: {
      // Dimensions belong to the Instance, so they are paired with its extents in order.
      [bf.extent]: (value, { instance }) =>
        'text' in value ? fieldOf('300', '  ', ['a', value.text]) : fromExtent(value, instance),
      [bf.note]: ofNode((note, { instance }) => {
        const code = note.types.includes(PHYSICAL_DETAILS) ? 'b' : note.types.includes(ACCOMPANYING) && 'e'
        if (!code) return undefined
        const isWithExtent =
          nodesOf(instance, bf.extent).length > 0 && nodesOf(instance, bf.note).includes(note)
        return isWithExtent || fieldOf('300', '  ', [code, labelOf(note)])
      }),
      [bf.dimensions]: (value, { instance }) =>
        textsOf(instance, bf.dimensions)
          .slice(0, nodesOf(instance, bf.extent).length)
          .includes(labelOf(value) ?? '') || fieldOf('300', '  ', ['c', labelOf(value)]),
    },
  },
  rdaType('336', 'work', 'Content', 'contentTypes', CONTENTS, ({ leader }) => CONTENT_BY_TYPE[leader[6]!]),
  rdaType('337', 'instance', 'Media', 'mediaTypes', MEDIA),
  rdaType('338', 'instance', 'Carrier', 'carriers', CARRIERS),
  statement({ tag: '306', codes: 'a', on: 'instance', property: 'duration', each: true }),
]
