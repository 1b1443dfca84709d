// The vocabulary that a subject heading comes from.
import { NAMESPACES, type Node } from '../graph.js'
import { BF, codeOf, keyFor, LOC, nodesOf, textOf, VALUE } from './nodes.js'

/** The second indicator. */
export const SOURCES: Record<string, string> = {
  0: 'http://id.loc.gov/authorities/subjects',
  1: 'http://id.loc.gov/authorities/childrensSubjects',
  2: `${LOC}subjectSchemes/mesh`,
  3: `${LOC}subjectSchemes/nal`,
  5: `${LOC}subjectSchemes/cash`,
  6: `${LOC}subjectSchemes/rvm`,
}

/** The second indicator and $2 that the IRI of a heading implies. */
const VOCABULARIES: [iri: RegExp, indicator: string, code?: string][] = [
  [/\/\/id\.loc\.gov\/(?:authorities\/(?:subjects|names)|rwo|resources\/hubs)\//, '0'],
  [/\/\/id\.loc\.gov\/authorities\/childrensSubjects\//, '1'],
  [/\/\/id\.nlm\.nih\.gov\/mesh\//, '2'],
  [/\/\/lod\.nal\.usda\.gov\/nalt\//, '3'],
  [/\/\/id\.loc\.gov\/authorities\/genreForms\//, '7', 'lcgft'],
  [/\/\/id\.loc\.gov\/authorities\/demographicTerms\//, '7', 'lcdgt'],
  [/\/\/id\.loc\.gov\/vocabulary\/graphicMaterials\//, '7', 'lctgm'],
  [/\/\/id\.loc\.gov\/vocabulary\/rbmscv\//, '7', 'rbmscv'],
  [/\/\/id\.worldcat\.org\/fast\//, '7', 'fast'],
  [/\/\/vocab\.getty\.edu\/aat\//, '7', 'aat'],
  [/\/\/d-nb\.info\/gnd\//, '7', 'gnd'],
  [/\/\/homosaurus\.org\//, '7', 'homoit'],
]

/** The second indicator and $2 of a heading: by the source that it names, or else by its IRI. */
export function thesaurusOf(subject: Node, iri = ''): [indicator: string, code?: string] {
  const [source] = [
    ...nodesOf(subject, `${BF}source`),
    ...nodesOf(subject, `${NAMESPACES.madsrdf}isMemberOfMADSScheme`),
  ]
  const stated = keyFor(SOURCES, source?.iri)
  if (stated) return [stated]
  const implied = (address: string) => VOCABULARIES.find(([pattern]) => pattern.test(address))
  const code = codeOf(source)
  const known = implied(`${source?.iri}/`) ?? (code ? undefined : implied(iri))
  return known ? [known[1], known[2]] : code ? ['7', code] : ['4']
}

/** The control numbers of a heading as $0 has them: "(OCoLC)fst01920007". */
export const controlNumbersOf = (subject: Node): (string | undefined)[] =>
  nodesOf(subject, `${BF}identifiedBy`).map((node) => {
    const agency = codeOf(nodesOf(node, `${BF}source`)[0])
    const number = textOf(node, VALUE)
    return agency && number ? `(${agency})${number}` : number
  })

/** The control number that stands beside the IRI of a FAST heading. */
export function fastNumberOf(iri = ''): string | undefined {
  const [, digits] = /\/\/id\.worldcat\.org\/fast\/(\d+)$/.exec(iri) ?? []
  return digits && `(OCoLC)fst${digits.padStart(8, '0')}`
}
