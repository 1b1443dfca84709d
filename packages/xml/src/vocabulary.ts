/** What the records of a format are called. Names have no prefix. */
export interface Vocabulary {
  /** For messages. */
  name: string
  record: string
  /** An element that shows the format even when it is empty. */
  collection: string
  /** Elements that belong only inside a record. */
  parts: readonly string[]
  isRecord(namespace: string, firstChild: string | undefined): boolean
  /** Other spellings of the same records, which are read wherever they stand. */
  variants?: readonly Variant[]
}

export interface Variant extends Pick<Vocabulary, 'record' | 'parts' | 'isRecord'> {
  /** Names of parts that other vocabularies use too. They count only once a record of this variant is met. */
  commonParts?: RegExp
}

export const MARCXML = 'http://www.loc.gov/MARC21/slim'
export const MARCXCHANGE = 'info:lc/xmlns/marcxchange-v2'

const PARTS = ['leader', 'controlfield', 'datafield', 'subfield']
const OWN_NAMESPACE = /^https?:\/\/www\.loc\.gov\/marc21\/slim\/?$|^info:lc\/xmlns\/marcxchange-v\d$/i
/** What starts a `record` of OAI-PMH or SRU. */
const WRAPPER_PART = /^(?:header|metadata|record[A-Z]\w*)$/

/** Whether an attribute, named as it is written, is one that sound files have and that says nothing of MARC. */
export function isIncidental(element: string, attribute: string): boolean {
  return (
    /^(?:id$|xml:|xsi:|xmlns(?::|$))|:(?:noNamespaceS|s)chemaLocation$/.test(attribute) ||
    (element === 'record' && (attribute === 'type' || attribute === 'format'))
  )
}

/** The 001 in the start of a record's text, to name a record that cannot be parsed. */
export function controlNumberIn(text: string): string | undefined {
  return /(?:\stag=["']001["']|fixfield\sid=["']001["']|<(?:\w+:)?c001)[^<>]*>([^<]*)</.exec(text)?.[1]
}

const OAI_MARC: Variant = {
  record: 'oai_marc',
  parts: ['fixfield', 'varfield'],
  commonParts: /^subfield$/,
  isRecord: () => true,
}

const TURBOMARC: Variant = {
  record: 'r',
  parts: [],
  commonParts: /^(?:l|[cd]\d{3})$/,
  isRecord: (namespace, firstChild = '') =>
    /^(?:l|[cd]\d{3})$/.test(firstChild) || namespace === 'http://www.indexdata.com/turbomarc',
}

export const MARC_VOCABULARY: Vocabulary = {
  name: 'MARC',
  record: 'record',
  collection: 'collection',
  parts: PARTS,
  // Real files have MARC under any namespace or none, so content counts for more than the name.
  isRecord: (namespace, firstChild = '') =>
    PARTS.includes(firstChild) || (OWN_NAMESPACE.test(namespace) && !WRAPPER_PART.test(firstChild)),
  variants: [OAI_MARC, TURBOMARC],
}
