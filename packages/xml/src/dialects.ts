// How each XML form of MARC spells the parts of a record.
import type { XmlElement } from './parse-element.js'

export interface Part {
  role: 'leader' | 'controlfield' | 'datafield' | 'subfield'
  /** The tag or code, where the element's name holds it. */
  key?: string
}

export interface Dialect {
  partOf(element: XmlElement): Part | undefined
  /** Names of attributes. An indicator's is followed by its number. */
  attributes: { tag: string; indicator: string; code: string }
  /** For messages. */
  elements: { controlfield: string; datafield: string; subfield: string }
  /** Attributes of the record that stand for a leader. */
  leaderAttributes?: { names: string[]; join(values: (string | undefined)[]): string }
  /** These undo the dialect's own way of writing a value. */
  leader?(text: string): string
  controlValue?(text: string, record: XmlElement): string
  tag?(text: string): string
  indicator?(text: string): string
}

const MARCXML: Dialect = {
  partOf: ({ name }) =>
    name === 'leader' || name === 'controlfield' || name === 'datafield' || name === 'subfield'
      ? { role: name }
      : undefined,
  attributes: { tag: 'tag', indicator: 'ind', code: 'code' },
  elements: { controlfield: 'controlfield', datafield: 'datafield', subfield: 'subfield' },
}

/** As Aleph writes it, and as the schema of OAI 1.x has it: no LDR, tags as numbers, and fixed fields in quotes. */
const OAI_MARC: Dialect = {
  partOf({ name, attributes }) {
    if (name === 'fixfield') return { role: attributes.id === 'LDR' ? 'leader' : 'controlfield' }
    if (name === 'varfield') return { role: 'datafield' }
    return name === 'subfield' ? { role: name } : undefined
  },
  attributes: { tag: 'id', indicator: 'i', code: 'label' },
  elements: { controlfield: 'fixfield', datafield: 'varfield', subfield: 'subfield' },
  leaderAttributes: {
    names: ['status', 'type', 'level', 'ctlType', 'charEnc', 'encLvl', 'catForm', 'lrRqrd'],
    join(values) {
      const codes = values.map((value) => value || ' ')
      return `00000${codes.slice(0, 5).join('')}2200000${codes.slice(5).join('')}4500`
    },
  },
  leader: (text) => text.replace(/[\^-]/g, ' '),
  controlValue: (text, record) =>
    'type' in record.attributes && /^".*"$/s.test(text) ? text.slice(1, -1) : text.replaceAll('^', ' '),
  tag: (text) => (/^\d\d?$/.test(text) ? text.padStart(3, '0') : text),
  indicator: (text) => text || ' ',
}

/** YAZ puts a tag or a code in the element's name, or in `code` if it is not all letters and digits. */
const TURBOMARC: Dialect = {
  partOf({ name, attributes }) {
    if (name === 'l') return { role: 'leader' }
    const key = name.slice(1) || undefined
    if (/^s[a-zA-Z\d]?$/.test(name)) return { role: 'subfield', key }
    // A word such as <date> or <code> is no field.
    const isWord = /^[a-z]{4}$/.test(name) && !('i1' in attributes)
    if (isWord || !/^[cd](?:[a-zA-Z\d]{3})?$/.test(name)) return undefined
    return { role: name[0] === 'c' ? 'controlfield' : 'datafield', key }
  },
  attributes: { tag: 'code', indicator: 'i', code: 'code' },
  elements: { controlfield: 'c001', datafield: 'd245', subfield: 'sa' },
}

export function dialectOf({ name }: XmlElement): Dialect {
  return name === 'oai_marc' ? OAI_MARC : name === 'r' ? TURBOMARC : MARCXML
}
