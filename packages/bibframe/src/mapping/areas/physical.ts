// Extent and form, with what is particular to maps, music, recordings and video.
import { type DataField, isDataField, trimPunctuation } from '@mrrc/core'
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
  textOf,
  textsOf,
} from '../nodes.js'
import { type Description, ofNode, type Rule } from '../rule.js'
import { statement } from '../statement.js'
import { all, fieldOf, phrase, punctuate } from '../subfields.js'

const bf = terms(
  BF,
  'extent Extent dimensions note colorContent cartographicAttributes Cartographic scale Scale projection Projection coordinates',
)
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
/** 007/00, and with 007/01, for a record without a 337 or a 338. */
const MEDIA_BY_CATEGORY: Record<string, string> = {
  c: 'c',
  s: 's',
  v: 'v',
  h: 'h',
  g: 'g',
  m: 'g',
  a: 'n',
  t: 'n',
  q: 'n',
  k: 'n',
}
const CARRIER_BY_CATEGORY: Record<string, string> = {
  cr: 'cr',
  co: 'cd',
  cz: 'cz',
  sd: 'sd',
  ss: 'ss',
  vd: 'vd',
  vf: 'vf',
  he: 'he',
  hd: 'hd',
  mr: 'mr',
  gs: 'gs',
}
/** 007/03 of maps, computer files, graphics, films and video. */
const COLORS: Record<string, string> = { a: 'one', b: 'blw', c: 'mul', g: 'gry', m: 'mix' }

const categoriesOf = ({ fields }: Description): string[] =>
  fields.flatMap((field) => (field.tag === '007' && !isDataField(field) ? field.value : []))

function rdaType(
  tag: string,
  on: 'work' | 'instance',
  name: string,
  vocabulary: string,
  labels: Record<string, string>,
  implied: (description: Description) => string | undefined,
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
      if (!description.fields.some((field) => field.tag === tag))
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

/** The rules for a field whose subfields are each a class of value for one property. */
const characteristics = (tag: string, property: string, classes: Record<string, string>): Rule[] =>
  Object.entries(classes).map(([codes, type]) =>
    statement({ tag, codes, on: 'instance', property, type, each: true }),
  )

function fromExtent(extent: Node, dimensions: string | undefined): DataField | undefined {
  const notes = (isAccompanying: boolean): (string | undefined)[] =>
    nodesOf(extent, bf.note)
      .filter(({ types }) => types.includes(ACCOMPANYING) === isAccompanying)
      .map(labelOf)
  return punctuate(
    fieldOf('300', '  ', ['a', labelOf(extent)], ['b', notes(false)], ['c', dimensions], ['e', notes(true)]),
    { b: ' :', c: ' ;', e: ' +' },
  )
}

const withoutPlus = (text: string): string => (text.endsWith('+') ? trimPunctuation(text.slice(0, -1)) : text)

export const PHYSICAL: Rule[] = [
  {
    tags: '300',
    write(field, { instance }) {
      const extent = add(blank(bf.Extent), LABEL, withoutPlus(phrase(field, 'afg')))
      addNote(
        addNote(extent, withoutPlus(phrase(field, 'b')), PHYSICAL_DETAILS),
        phrase(field, 'e'),
        ACCOMPANYING,
      )
      if (extent.properties.length > 0) add(instance, bf.extent, extent)
      add(instance, bf.dimensions, withoutPlus(phrase(field, 'c')))
    },
    read: {
      // Dimensions belong to the Instance, so they are paired with its extents in order.
      [bf.extent]: (value, { instance }) =>
        'text' in value
          ? fieldOf('300', '  ', ['a', value.text])
          : fromExtent(value, textsOf(instance, bf.dimensions)[nodesOf(instance, bf.extent).indexOf(value)]),
      [bf.dimensions]: (value, { instance }) =>
        textsOf(instance, bf.dimensions)
          .slice(0, nodesOf(instance, bf.extent).length)
          .includes(labelOf(value) ?? '') || fieldOf('300', '  ', ['c', labelOf(value)]),
    },
  },
  rdaType('336', 'work', 'Content', 'contentTypes', CONTENTS, ({ leader }) => CONTENT_BY_TYPE[leader[6]!]),
  rdaType('337', 'instance', 'Media', 'mediaTypes', MEDIA, (description) => {
    const [category] = categoriesOf(description)
    // With no 007, and no form of item in 008/23, a text or a score is on paper.
    if (category) return MEDIA_BY_CATEGORY[category[0]!]
    return 'acdt'.includes(description.leader[6]!) && ' rd|'.includes(description.fixed[23] ?? ' ')
      ? 'n'
      : undefined
  }),
  rdaType(
    '338',
    'instance',
    'Carrier',
    'carriers',
    CARRIERS,
    (description) => CARRIER_BY_CATEGORY[categoriesOf(description)[0]?.slice(0, 2) ?? ''],
  ),
  {
    finish(description) {
      for (const category of categoriesOf(description))
        if (/^[acdgkmv]/.test(category))
          addLink(description.instance, bf.colorContent, termIri(`${LOC}mcolor/`, COLORS[category[3] ?? '']))
    },
  },
  {
    tags: '255',
    write(field, { work }) {
      add(work, bf.scale, labelled(phrase(field, 'a'), bf.Scale))
      const attributes = add(
        add(blank(bf.Cartographic), bf.projection, labelled(phrase(field, 'b'), bf.Projection)),
        bf.coordinates,
        phrase(field, 'c'),
      )
      if (attributes.properties.length > 0) add(work, bf.cartographicAttributes, attributes)
    },
    read: {
      [bf.scale]: (value, { work }) => {
        const attributes = nodesOf(work, bf.cartographicAttributes)[
          nodesOf(work, bf.scale).indexOf(value as Node)
        ]
        return punctuate(
          fieldOf(
            '255',
            '  ',
            ['a', labelOf(value)],
            ['b', textOf(attributes, bf.projection)],
            ['c', textOf(attributes, bf.coordinates)],
          ),
          { b: ' ;' },
        )
      },
      [bf.cartographicAttributes]: ofNode(
        (node, { work }) =>
          nodesOf(work, bf.cartographicAttributes).slice(0, nodesOf(work, bf.scale).length).includes(node) ||
          fieldOf('255', '  ', ['b', textOf(node, bf.projection)], ['c', textOf(node, bf.coordinates)]),
      ),
    },
  },
  statement({ tag: '306', codes: 'a', on: 'instance', property: 'duration', each: true }),
  ...characteristics('340', 'baseMaterial', { a: 'BaseMaterial' }),
  ...characteristics('340', 'appliedMaterial', { c: 'AppliedMaterial' }),
  ...characteristics('340', 'productionMethod', { d: 'ProductionMethod' }),
  ...characteristics('340', 'colorContent', { g: 'ColorContent' }),
  ...characteristics('344', 'soundCharacteristic', {
    a: 'RecordingMethod',
    b: 'RecordingMedium',
    c: 'PlayingSpeed',
    d: 'GrooveCharacteristic',
    e: 'TrackConfig',
    f: 'TapeConfig',
    g: 'PlaybackChannels',
    h: 'PlaybackCharacteristic',
  }),
  ...characteristics('345', 'projectionCharacteristic', { a: 'PresentationFormat', b: 'ProjectionSpeed' }),
  ...characteristics('346', 'videoCharacteristic', { a: 'VideoFormat', b: 'BroadcastStandard' }),
  ...characteristics('347', 'digitalCharacteristic', {
    a: 'FileType',
    b: 'EncodingFormat',
    c: 'FileSize',
    d: 'Resolution',
    e: 'RegionalEncoding',
    f: 'EncodedBitrate',
  }),
  statement({ tag: '348', codes: 'a', on: 'work', property: 'musicFormat', type: 'MusicFormat', each: true }),
  statement({
    tag: '382',
    codes: 'abdp',
    on: 'work',
    property: 'musicMedium',
    type: 'MusicMedium',
    each: true,
  }),
  statement({ tag: '383', codes: 'a', on: 'work', property: 'musicSerialNumber', each: true }),
  statement({ tag: '383', codes: 'b', on: 'work', property: 'musicOpusNumber', each: true }),
  statement({ tag: '383', codes: 'c', on: 'work', property: 'musicThematicNumber', each: true }),
  statement({ tag: '384', codes: 'a', on: 'work', property: 'musicKey' }),
]
