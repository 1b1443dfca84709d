import type { DataField, Material } from '@mrrc/core'
import type { Draft } from '../draft.js'
import { attribute, leaf } from '../markup.js'
import { type Area, forTags, keyOf, type Terms } from '../rules.js'
import type { Source } from '../source.js'
import { build, first, joined, leaves, type Part } from '../subfields.js'

/** The form of item in 008. */
const FORMS: Terms = {
  ' ': 'print',
  a: 'microfilm',
  b: 'microfiche',
  d: 'large print',
  f: 'braille',
  s: 'electronic',
}
const formAt = (material: Material | undefined): number =>
  material === 'map' || material === 'visualMaterial' ? 29 : 23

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
      b: 'chip cartridge',
      f: 'tape cassette',
      h: 'tape reel',
      j: 'magnetic disk',
      m: 'magneto-optical disc',
      o: 'optical disc',
      r: 'remote',
    },
  ],
  d: ['globe', 6, { a: 'celestial globe', b: 'planetary or lunar globe', c: 'terrestrial globe' }],
  f: ['tactile material', 10, { a: 'moon', b: 'braille' }],
  g: ['projected graphic', 9, { o: 'filmstrip roll', s: 'slide', t: 'transparency' }],
  h: [
    'microform',
    13,
    {
      a: 'aperture card',
      b: 'microfilm cartridge',
      c: 'microfilm cassette',
      d: 'microfilm reel',
      e: 'microfiche',
      g: 'microopaque',
    },
  ],
  k: [
    'nonprojected graphic',
    6,
    {
      c: 'collage',
      d: 'drawing',
      e: 'painting',
      h: 'photoprint',
      i: 'picture',
      j: 'print',
      l: 'technical drawing',
      n: 'chart',
    },
  ],
  m: ['motion picture', 23, { c: 'film cartridge', f: 'film cassette', r: 'film reel' }],
  o: ['kit', 2, {}],
  q: ['notated music', 2, {}],
  r: ['remote-sensing image', 11, {}],
  s: [
    'sound recording',
    14,
    {
      d: 'sound disc',
      e: 'cylinder',
      g: 'sound cartridge',
      i: 'sound-track film',
      q: 'roll',
      s: 'sound cassette',
      t: 'sound-tape reel',
      w: 'wire recording',
    },
  ],
  t: ['text', 2, { a: 'regular print', b: 'large print', c: 'braille', d: 'loose-leaf' }],
  v: ['videorecording', 9, { c: 'videocartridge', d: 'videodisc', f: 'videocassette', r: 'videoreel' }],
}
const FORM_TYPES: Terms = { 337: 'media', 338: 'carrier', 340: 'material' }

/** ISBD's marks tell the other details, the dimensions and accompanying material from the extent. */
function extentParts(text: string): Part[] {
  const content: Part[] = [['a', '']]
  for (const piece of text.split(/(?<= [:;+]) /)) {
    const last = content.at(-1)!
    const code = { ':': 'b', ';': 'c', '+': 'e' }[last[1]!.slice(-1)]
    if (code && code > last[0]) content.push([code, piece])
    else last[1] += (last[1] && ' ') + piece
  }
  return content
}

function readForm(form: Source, draft: Draft): DataField[] {
  const { authority, type } = form.attributes
  if (authority === 'marcform') {
    const code = form.takeAs((term) => keyOf(FORMS, term))
    if (code) draft.setFixed(formAt(draft.material), code)
  } else if (authority === 'marccategory') {
    const found = form.takeAs((text) => Object.entries(CATEGORIES).find(([, [term]]) => term === text))
    if (found)
      draft.controlFields.push({
        tag: '007',
        value: `${found[0]}| `.padEnd(found[1][1], '|').slice(0, found[1][1]),
      })
  } else if (authority === 'marcsmd') {
    const field = draft.controlFields.at(-1)
    const code = field?.tag === '007' && form.takeAs((term) => keyOf(CATEGORIES[field.value[0]!]![2], term))
    if (code) field.value = field.value[0] + code + field.value.slice(2)
  } else return build(keyOf(FORM_TYPES, type) ?? '340', '  ', [['a', form.take()]], [['2', authority]])
  return []
}

export const physical: Area = {
  within: 'physicalDescription',
  fromCodes({ leader, fixed, material, each }) {
    const code = fixed[formAt(material)]!
    // A blank means print only for what can be printed.
    const form = code === ' ' && !'acep'.includes(leader[6]!) ? undefined : FORMS[code]
    return (
      leaf('form', form, ' authority="marcform"') +
      each('007', (value) => {
        const [term, , designations] = CATEGORIES[value[0]!] ?? []
        return (
          leaf('form', term, ' authority="marccategory"') +
          leaf('form', designations?.[value[1]!], ' authority="marcsmd"')
        )
      })
    )
  },
  toMods: {
    300: (field) => leaf('extent', joined(field, '3abcefg')),
    ...forTags(Object.keys(FORM_TYPES), (field) =>
      leaves(
        field,
        'a',
        'form',
        attribute('type', FORM_TYPES[field.tag]) + attribute('authority', first(field, '2')),
      ),
    ),
    351: (field) => leaf('note', joined(field, '3abc'), ' type="arrangement"'),
  },
  toMarc: {
    physicalDescription: ({ children }, draft) =>
      children.flatMap((child) => {
        const { unit, type } = child.attributes
        if (child.name === 'form') return readForm(child, draft)
        if (child.name === 'extent') return build('300', '  ', extentParts(child.take()), [['f', unit]])
        if (child.name === 'internetMediaType') return build('347', '  ', [['b', child.take()]])
        return child.name === 'note'
          ? build(type === 'arrangement' ? '351' : '500', '  ', [['a', child.take()]])
          : []
      }),
  },
}
