import type { DataField, Material } from '@mrrc/core'
import type { Draft } from '../draft.js'
import { attribute, leaf } from '../markup.js'
import { type Area, forTags, keyOf, type Terms } from '../rules.js'
import type { Source } from '../source.js'
import { build, joined, leaves, listed, type Part, phrase, termSource } from '../subfields.js'
import { carrierElements, readCarrier } from './carriers.js'
import { sourceParts } from './subjects.js'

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

const FORM_TYPES: Terms = { 337: 'media', 338: 'carrier', 340: 'material' }
/** The fields that become a note, with its type. */
const CHARACTERISTICS: Terms = {
  341: 'accessibility',
  342: 'geospatial reference',
  343: 'planar coordinates',
  344: 'sound characteristics',
  345: 'moving image characteristics',
  346: 'video characteristics',
  347: 'digital file characteristics',
  348: 'notated music characteristics',
  352: 'digital graphic representation',
}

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
  const { authority } = form.attributes
  // The medium is read with the title.
  if (authority === 'gmd') return []
  if (authority !== 'marcform')
    return build(
      form.attributeAs('type', (type) => keyOf(FORM_TYPES, type)) ?? '340',
      '  ',
      [['a', form.take()]],
      sourceParts(form),
    )
  const code = form.takeAs((term) => {
    const found = keyOf(FORMS, term)
    return found && draft.claim('form of item') ? found : undefined
  })
  // The leader says already that a computer file is electronic.
  if (code && draft.material !== 'computerFile') draft.setFixed(formAt(draft.material), code)
  return []
}

export const physical: Area = {
  within: 'physicalDescription',
  fromCodes({ leader, fixed, material, each }) {
    const code = material === 'computerFile' ? 's' : fixed[formAt(material)]!
    // A blank means print only for published text and music.
    const form = code === ' ' && !'ac'.includes(leader[6]!) ? undefined : FORMS[code]
    return (
      leaf('form', form, ' authority="marcform"') + each('007', (value) => carrierElements(value, material))
    )
  },
  toMods: {
    245(field) {
      const medium = phrase(field, 'h')
      return medium && leaf('form', medium.replace(/[[\]]/g, ''), ' authority="gmd"')
    },
    300: (field) => leaf('extent', joined(field, '3abcefg')),
    ...forTags(Object.keys(FORM_TYPES), (field) =>
      leaves(field, 'a', 'form', attribute('type', FORM_TYPES[field.tag]) + termSource(field)),
    ),
    ...forTags(Object.keys(CHARACTERISTICS), (field) =>
      leaf(
        'note',
        listed(field, 'abcdefghijklmnopqrstuvw', '; '),
        attribute('type', CHARACTERISTICS[field.tag]) + attribute('displayLabel', joined(field, '3')),
      ),
    ),
    351: (field) => leaf('note', joined(field, '3abc'), ' type="arrangement"'),
    856: (field) => leaves(field, 'q', 'internetMediaType'),
  },
  toMarc: {
    physicalDescription: ({ children }, draft) =>
      children.flatMap((child) => {
        if (readCarrier(child, draft)) return []
        if (child.name === 'form') return readForm(child, draft)
        if (child.name === 'extent')
          return build('300', '  ', extentParts(child.take()), [['f', child.attributes.unit]])
        if (child.name === 'internetMediaType') return build('347', '  ', [['b', child.take()]])
        return child.name === 'note'
          ? build(
              child.attributeAs('type', (type) => (type === 'arrangement' ? '351' : undefined)) ?? '500',
              '  ',
              [['a', child.take()]],
              [['3', child.attributes.displayLabel]],
            )
          : []
      }),
  },
}
