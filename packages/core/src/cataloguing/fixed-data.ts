// Field 008, as the MARC 21 formats for bibliographic, authority and holdings data define it.
import { quote } from '../errors.js'
import { isControlField, type RecordData } from '../record/field.js'
import { fieldsTagged } from '../record/marc-record.js'
import { leaderOf, type Material } from './leader.js'
import { type Layout, withElements } from './positions.js'
import { controlValue } from './subfields.js'

const BIBLIOGRAPHIC = {
  dateEntered: [0, 5],
  dateType: [6],
  date1: [7, 10],
  date2: [11, 14],
  place: [15, 17],
  language: [35, 37],
  modifiedRecord: [38],
  catalogingSource: [39],
} satisfies Layout

const LAYOUTS = {
  book: {
    illustrations: [18, 21],
    audience: [22],
    formOfItem: [23],
    natureOfContents: [24, 27],
    governmentPublication: [28],
    conference: [29],
    festschrift: [30],
    index: [31],
    literaryForm: [33],
    biography: [34],
  },
  continuingResource: {
    frequency: [18],
    regularity: [19],
    resourceType: [21],
    formOfOriginal: [22],
    formOfItem: [23],
    natureOfWork: [24],
    natureOfContents: [25, 27],
    governmentPublication: [28],
    conference: [29],
    originalScript: [33],
    entryConvention: [34],
  },
  computerFile: { audience: [22], formOfItem: [23], fileType: [26], governmentPublication: [28] },
  map: {
    relief: [18, 21],
    projection: [22, 23],
    cartographicType: [25],
    governmentPublication: [28],
    formOfItem: [29],
    index: [31],
    specialFormat: [33, 34],
  },
  music: {
    formOfComposition: [18, 19],
    formatOfMusic: [20],
    parts: [21],
    audience: [22],
    formOfItem: [23],
    accompanyingMatter: [24, 29],
    literaryText: [30, 31],
    transposition: [33],
  },
  visualMaterial: {
    runningTime: [18, 20],
    audience: [22],
    governmentPublication: [28],
    formOfItem: [29],
    visualType: [33],
    technique: [34],
  },
  mixedMaterial: { formOfItem: [23] },
  authority: {
    dateEntered: [0, 5],
    geographicSubdivision: [6],
    romanization: [7],
    languageOfCatalog: [8],
    kindOfRecord: [9],
    descriptiveRules: [10],
    subjectSystem: [11],
    seriesType: [12],
    numberedSeries: [13],
    mainEntryUse: [14],
    subjectUse: [15],
    seriesUse: [16],
    subdivisionType: [17],
    governmentAgency: [28],
    referenceEvaluation: [29],
    updateInProcess: [31],
    undifferentiatedName: [32],
    levelOfEstablishment: [33],
    modifiedRecord: [38],
    catalogingSource: [39],
  },
  holdings: {
    dateEntered: [0, 5],
    acquisitionStatus: [6],
    acquisitionMethod: [7],
    expectedEndDate: [8, 11],
    generalRetention: [12],
    specificRetention: [13, 15],
    completeness: [16],
    copies: [17, 19],
    lendingPolicy: [20],
    reproductionPolicy: [21],
    language: [22, 24],
    copyReport: [25],
    dateOfReport: [26, 31],
  },
} satisfies Record<Material, Layout>

type Elements<Kind extends Material> =
  keyof (typeof LAYOUTS)[Kind] | (Kind extends 'authority' | 'holdings' ? never : keyof typeof BIBLIOGRAPHIC)

/** Test `material` to reach the elements of one kind. Each is undefined where the field is too short for it. */
export type FixedData = {
  [Kind in Material]: { material: Kind } & Record<Elements<Kind>, string | undefined>
}[Material]

/** Undefined without an 008, or where leader/06 is no type of record. */
export function fixedDataOf(record: RecordData): FixedData | undefined {
  const { material } = leaderOf(record)
  const value = controlValue(record, '008')
  if (material === undefined || value === undefined) return undefined
  const elements = Object.entries(layoutOf(material)).map(([name, [first, last = first]]) => [
    name,
    last < value.length ? value.slice(first, last + 1) : undefined,
  ])
  return { material, ...Object.fromEntries(elements) }
}

/**
 * Sets positions of 008 by the names of `fixedDataOf`, for the material that the leader gives. A record without an
 * 008 gets one, entered today, with the fill character in each element that is not given.
 */
export function setFixedData(
  record: RecordData,
  elements: { [Name in { [Kind in Material]: Elements<Kind> }[Material]]?: string | undefined },
): void {
  const { material } = leaderOf(record)
  if (material === undefined)
    throw new TypeError(`008 depends on leader/06, and ${quote(record.leader[6])} is no type of record`)
  const field = fieldsTagged(record, '008').find(isControlField)
  const before = field?.value ?? uncoded(material, elements?.dateType)
  const value = withElements(before, layoutOf(material), elements, `the 008 for ${material}`)
  if (field) field.value = value
  else {
    const higher = record.fields.findIndex(({ tag }) => tag > '008')
    record.fields.splice(higher < 0 ? record.fields.length : higher, 0, { tag: '008', value })
  }
}

function layoutOf(material: Material): Layout {
  const isBibliographic = material !== 'authority' && material !== 'holdings'
  return { ...(isBibliographic && BIBLIOGRAPHIC), ...LAYOUTS[material] }
}

function uncoded(material: Material, dateType: string | undefined): string {
  const characters = new Array<string>(material === 'holdings' ? 32 : 40).fill(' ')
  for (const [name, [first, last = first]] of Object.entries(layoutOf(material))) {
    // A single date has blanks for its second.
    if (name !== 'date2' || dateType !== 's') characters.fill('|', first, last + 1)
  }
  return new Date().toISOString().slice(2, 10).replaceAll('-', '') + characters.slice(6).join('')
}
