/** The Dublin Core Metadata Element Set 1.1, in its own order. */
export const ELEMENTS = [
  'title',
  'creator',
  'subject',
  'description',
  'publisher',
  'contributor',
  'date',
  'type',
  'format',
  'identifier',
  'source',
  'language',
  'relation',
  'coverage',
  'rights',
] as const

export type Element = (typeof ELEMENTS)[number]

/** Every element may be absent or repeated. */
export type DublinCore = Record<Element, string[]>

export function emptyDublinCore(): DublinCore {
  return Object.fromEntries(ELEMENTS.map((element) => [element, [] as string[]])) as DublinCore
}

/** What leader/06 is called. The first code of each is the one that it is read back as. */
export const RESOURCE_TYPES: readonly [codes: string, name: string, synonyms: RegExp][] = [
  ['at', 'text', /^text$/],
  ['ef', 'cartographic', /^(?:cartographic|map)$/],
  ['cd', 'notated music', /^notated ?music$/],
  ['ij', 'sound recording', /^sound(?: ?recording)?$/],
  ['k', 'still image', /^(?:still ?)?image$/],
  ['g', 'moving image', /^moving ?image$/],
  ['r', 'three dimensional object', /^(?:three dimensional |physical ?)object$/],
  ['m', 'software, multimedia', /^(?:software(?:, multimedia)?|dataset|interactive ?resource|service)$/],
  ['po', 'mixed material', /^mixed material$/],
]
