import type { Draft } from '../draft.js'
import { leaf } from '../markup.js'
import { type Area, keyOf, type Terms } from '../rules.js'

/** Leader/06. */
const TYPES: Terms = {
  a: 'text',
  t: 'text',
  e: 'cartographic',
  f: 'cartographic',
  c: 'notated music',
  d: 'notated music',
  i: 'sound recording-nonmusical',
  j: 'sound recording-musical',
  k: 'still image',
  g: 'moving image',
  r: 'three dimensional object',
  m: 'software, multimedia',
  p: 'mixed material',
  o: 'mixed material',
}
const MANUSCRIPTS: Terms = { a: 't', e: 'f', c: 'd' }
/** Leader/07. */
export const ISSUANCE: Terms = {
  m: 'monographic',
  a: 'monographic',
  c: 'monographic',
  d: 'monographic',
  s: 'serial',
  b: 'continuing',
  i: 'integrating resource',
}

/** Sets leader/06 and 07. */
export function readMaterial({ root, leader }: Draft): void {
  const [issuance] = root.all('originInfo', 'issuance')
  leader[7] =
    issuance?.takeAs((text) =>
      text === 'continuing' ? 's' : /^(single|multipart) /.test(text) ? 'm' : keyOf(ISSUANCE, text),
    ) ?? 'm'
  const [element] = root.all('typeOfResource')
  const type =
    element?.takeAs((text) => (text === 'sound recording' ? 'i' : keyOf(TYPES, text.toLowerCase()))) ?? 'a'
  leader[6] = (element?.attributes.manuscript && MANUSCRIPTS[type]) || type
  if (element?.attributes.collection) leader[7] = 'c'
}

export const resourceType: Area = {
  fromCodes: ({ leader }) =>
    leaf(
      'typeOfResource',
      TYPES[leader[6]!],
      (leader[7] === 'c' ? ' collection="yes"' : '') +
        (keyOf(MANUSCRIPTS, leader[6]) ? ' manuscript="yes"' : ''),
    ),
  toMods: {},
  toMarc: {},
}
