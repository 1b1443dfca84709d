// Decides which resources of a graph become records.
import { MarcError } from '@mrrc/core'
import { isDescribed, isLiteral, NAMESPACES, type Node } from '../graph.js'
import type { Resources } from '../mapping/from-bibframe.js'
import { nodesOf } from '../mapping/nodes.js'

const { bf, bflc } = NAMESPACES
const INSTANCE_OF = `${bf}instanceOf`
const HAS_INSTANCE = `${bf}hasInstance`
const ITEM_OF = `${bf}itemOf`
const HAS_ITEM = `${bf}hasItem`
const ADMIN_METADATA = `${bf}adminMetadata`
const LOCATOR = `${bf}electronicLocator`
const STRUCTURE = new Set([INSTANCE_OF, HAS_INSTANCE, ITEM_OF, HAS_ITEM])

const terms = (names: string): Set<string> => new Set(names.split(' ').map((name) => bf + name))
const WORK_CLASSES = terms(
  'Work Text Cartography Audio MusicAudio NonMusicAudio NotatedMusic NotatedMovement Dataset StillImage MovingImage Object Multimedia MixedMaterial Monograph Serial Integrating',
)
const INSTANCE_CLASSES = terms('Instance Print Archival Tactile Electronic Microform')
const LINK_PROPERTIES = terms('instanceOf electronicLocator title note media carrier')

const has = (node: Node, predicate: string): boolean =>
  node.properties.some((property) => property[0] === predicate)
const isInstance = (node: Node): boolean =>
  node.types.some((type) => INSTANCE_CLASSES.has(type)) || has(node, INSTANCE_OF)
const isWork = (node: Node): boolean =>
  !node.types.includes(`${bf}Hub`) &&
  (node.types.some((type) => WORK_CLASSES.has(type)) || has(node, HAS_INSTANCE))

/** An Instance that only adds a link or a carrier to another, as field 856 does. */
const isSecondary = (node: Node): boolean =>
  node.types.includes(`${bflc}SecondaryInstance`) ||
  (has(node, LOCATOR) && node.properties.every(([name]) => LINK_PROPERTIES.has(name)))

/** Takes the subjects of a graph in document order, and keeps that order. */
export function findDescriptions(subjects: Node[]): Resources[] {
  addInverses(subjects, INSTANCE_OF, HAS_INSTANCE)
  addInverses(subjects, HAS_INSTANCE, INSTANCE_OF)
  addInverses(subjects, ITEM_OF, HAS_ITEM)
  const candidates = findCandidates(subjects)
  if (candidates.length === 0 && subjects.length > 0) {
    throw new MarcError('WRONG_FORMAT', 'the input is RDF, but describes no BIBFRAME 2 Work or Instance')
  }
  return withoutMentions(candidates, subjects)
}

/** A file may state a link from either end. */
function addInverses(subjects: Node[], predicate: string, inverse: string): void {
  const stated = new Map<Node, Set<Node>>()
  for (const subject of subjects) {
    for (const object of nodesOf(subject, predicate)) {
      if (!stated.has(object)) stated.set(object, new Set(nodesOf(object, inverse)))
      if (!stated.get(object)!.has(subject)) object.properties.push([inverse, subject])
    }
  }
}

function findCandidates(subjects: Node[]): Resources[] {
  const worksOf = (instance: Node): Node[] => nodesOf(instance, INSTANCE_OF).filter(isDescribed)
  const instances = new Set(subjects.filter(isInstance))
  const withMain = new Set([...instances].filter((node) => !isSecondary(node)).flatMap(worksOf))
  const withAny = new Set([...instances].flatMap(worksOf))
  const secondariesOf = new Map([...withMain].map((work): [Node, Node[]] => [work, []]))
  return subjects.flatMap((node): Resources[] => {
    if (!instances.has(node)) return isWork(node) && !withAny.has(node) ? [{ work: node }] : []
    const [work] = worksOf(node)
    const secondaries = work && secondariesOf.get(work)
    if (!secondaries || !isSecondary(node)) return [{ instance: node, work, secondaries }]
    secondaries.push(node)
    return []
  })
}

/** Drops what another description only refers to. Administrative metadata marks a description in its own right. */
function withoutMentions(candidates: Resources[], subjects: Node[]): Resources[] {
  const includes = (nodes: Set<Node>, { instance, work }: Resources): boolean =>
    nodes.has(instance!) || nodes.has(work!)
  const catalogued = new Set(subjects.filter((node) => has(node, ADMIN_METADATA)))
  if (candidates.every((each) => includes(catalogued, each))) return candidates
  const mentioned = mentionedBy(candidates)
  const certain = new Set(
    candidates.filter((each) => includes(catalogued, each) || !includes(mentioned, each)),
  )
  // Works that refer only to each other are all kept.
  const dependent = mentionedBy([...certain])
  return candidates.filter((each) => certain.has(each) || !includes(dependent, each))
}

/** All that the descriptions lead to, but for their own Works, Instances and Items. */
function mentionedBy(descriptions: Resources[]): Set<Node> {
  const reached = new Set(
    descriptions.flatMap(({ instance, work }) => [instance, work].filter((node) => node !== undefined)),
  )
  const mentioned = new Set<Node>()
  for (const node of reached) {
    for (const [predicate, value] of node.properties) {
      if (isLiteral(value)) continue
      reached.add(value)
      if (!STRUCTURE.has(predicate)) mentioned.add(value)
    }
  }
  return mentioned
}
