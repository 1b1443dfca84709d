// Field 007.
import type { Material } from '@mrrc/core'
import type { Draft } from '../draft.js'
import { leaf } from '../markup.js'
import { keyOf, type Terms } from '../rules.js'
import type { Source } from '../source.js'

/** 007/00, the length of that 007, and the terms of 007/01. */
const CATEGORIES: Record<string, [term: string, length: number, designations: Terms]> = {
  a: [
    'map',
    8,
    {
      d: 'atlas',
      g: 'diagram',
      j: 'map',
      k: 'profile',
      q: 'model',
      r: 'remote-sensing image',
      s: 'section',
      y: 'view',
    },
  ],
  c: [
    'electronic resource',
    6,
    {
      a: 'tape cartridge',
      b: 'chip cartridge',
      c: 'computer optical disc cartridge',
      d: 'computer disc',
      e: 'computer disc cartridge',
      f: 'tape cassette',
      h: 'tape reel',
      j: 'magnetic disc',
      k: 'computer card',
      m: 'magneto-optical disc',
      o: 'optical disc',
      r: 'remote',
      s: 'standalone device',
    },
  ],
  d: [
    'globe',
    6,
    { a: 'celestial globe', b: 'planetary or lunar globe', c: 'terrestrial globe', e: 'earth moon globe' },
  ],
  f: [
    'tactile material',
    10,
    { a: 'moon', b: 'braille', c: 'combination', d: 'tactile, with no writing system' },
  ],
  g: [
    'projected graphic',
    9,
    {
      c: 'filmstrip cartridge',
      d: 'filmslip',
      f: 'other filmstrip type',
      o: 'filmstrip roll',
      s: 'slide',
      t: 'transparency',
    },
  ],
  h: [
    'microform',
    13,
    {
      a: 'aperture card',
      b: 'microfilm cartridge',
      c: 'microfilm cassette',
      d: 'microfilm reel',
      e: 'microfiche',
      f: 'microfiche cassette',
      g: 'microopaque',
      h: 'microfilm slip',
      j: 'microfilm roll',
    },
  ],
  k: [
    'nonprojected graphic',
    6,
    {
      a: 'activity card',
      c: 'collage',
      d: 'drawing',
      e: 'painting',
      f: 'photomechanical print',
      g: 'photonegative',
      h: 'photoprint',
      i: 'picture',
      j: 'print',
      k: 'poster',
      l: 'technical drawing',
      n: 'chart',
      o: 'flash card',
      p: 'postcard',
      q: 'icon',
      r: 'radiograph',
      s: 'study print',
      v: 'photograph',
    },
  ],
  m: ['motion picture', 23, { c: 'film cartridge', f: 'film cassette', o: 'film roll', r: 'film reel' }],
  o: ['kit', 2, {}],
  q: ['notated music', 2, {}],
  r: ['remote-sensing image', 11, {}],
  s: [
    'sound recording',
    14,
    {
      b: 'belt',
      d: 'sound disc',
      e: 'cylinder',
      g: 'sound cartridge',
      i: 'sound-track film',
      q: 'roll',
      r: 'remote',
      s: 'sound cassette',
      t: 'sound-tape reel',
      w: 'wire recording',
    },
  ],
  t: ['text', 2, { a: 'regular print', b: 'large print', c: 'braille', d: 'text in looseleaf binder' }],
  v: ['videorecording', 9, { c: 'videocartridge', d: 'videodisc', f: 'videocassette', r: 'videoreel' }],
}
/** Other spellings that are read. */
const ALIASES = new Map([
  ['magnetic disk', 'magnetic disc'],
  ['loose-leaf', 'text in looseleaf binder'],
])
/** The elements for positions of an electronic resource's 007. */
const DIGITAL = new Map<string, [at: number, terms: Terms]>([
  [
    'digitalOrigin',
    [11, { a: 'reformatted digital', b: 'digitized microfilm', d: 'digitized other analog' }],
  ],
  ['reformattingQuality', [13, { a: 'access', p: 'preservation', r: 'replacement' }]],
])

export function carrierElements(value: string, material: Material | undefined): string {
  const [term, , designations] = CATEGORIES[value[0]!] ?? []
  let xml =
    leaf('form', term, ' authority="marccategory"') +
    leaf('form', designations?.[value[1]!], ' authority="marcsmd"')
  if (value[0] === 'c')
    for (const [name, [at, terms]] of DIGITAL)
      if (name !== 'digitalOrigin' || material === 'computerFile') xml += leaf(name, terms[value[at]!])
  return xml
}

/** Starts a 007, or adds to the last. False if the element is not one of a 007's. */
export function readCarrier(element: Source, { controlFields }: Draft): boolean {
  const authority = element.name === 'form' && element.attributes.authority
  if (authority === 'marccategory') {
    const found = element.takeAs((text) => Object.entries(CATEGORIES).find(([, [term]]) => term === text))
    if (found)
      controlFields.push({
        tag: '007',
        value: `${found[0]}| `.padEnd(found[1][1], '|').slice(0, found[1][1]),
      })
    return true
  }
  const digital = DIGITAL.get(element.name)
  if (!digital && authority !== 'marcsmd') return false
  const field = controlFields.at(-1)
  if (field?.tag !== '007' || (digital && field.value[0] !== 'c')) return true
  const [at, terms] = digital ?? [1, CATEGORIES[field.value[0]!]![2]]
  const value = field.value.padEnd(digital ? 14 : 0, '|')
  const code = value[at] === '|' && element.takeAs((term) => keyOf(terms, ALIASES.get(term) ?? term))
  if (code) field.value = value.slice(0, at) + code + value.slice(at + 1)
  return true
}
