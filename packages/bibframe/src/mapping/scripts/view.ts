// Shows the readers one script of a graph at a time, so that none of them needs to know of scripts.
import { isLiteral, type Literal, NAMESPACES, type Node } from '../../graph.js'
import { isLatin, scriptInTag } from './tags.js'

type Value = Node | Literal

const LABEL = `${NAMESPACES.rdfs}label`
const MARC_KEY = `${NAMESPACES.bflc}marcKey`

const isOriginal = (value: Value): boolean =>
  isLiteral(value) &&
  value.language !== undefined &&
  (scriptInTag(value.language) ?? (isLatin(value.text) ? 'latn' : '')) !== 'latn'

/** The values of one property that belong in an 880. Latin does only where it is marked, beside unmarked text. */
export function alternatesIn(values: Value[]): Literal[] {
  const tagged = values.filter((value): value is Literal => isLiteral(value) && value.language !== undefined)
  if (tagged.length === 0) return tagged
  const originals = tagged.filter(isOriginal)
  if (originals.length > 0 || tagged.length === values.length) return originals
  return tagged.filter(({ language }) => scriptInTag(language))
}

function hasBothScripts({ properties }: Node): boolean {
  const predicates = new Set(properties.filter(([, value]) => isOriginal(value)).map(([name]) => name))
  return properties.some(([name, value]) => predicates.has(name) && !isOriginal(value))
}

/** One pass over a description: for the regular fields, or for the 880s. */
export class ScriptView {
  /** How often a text was met in both scripts. */
  paired = 0
  /** How often a text was met that names its script and has no romanized form. */
  unpaired = 0
  readonly isAlternate: boolean
  /** The properties that the readers asked for. */
  readonly asked: Map<Node, Set<string>> = new Map()
  readonly #hasBoth: Map<Node, boolean>

  /** The properties of `roots` make separate fields, so that each may have its own script. */
  constructor(isAlternate: boolean, roots: Node[]) {
    this.isAlternate = isAlternate
    this.#hasBoth = new Map(roots.map((node) => [node, false]))
  }

  select(node: Node, predicate: string, values: Value[]): Value[] {
    if (!this.asked.get(node)?.add(predicate)) this.asked.set(node, new Set([predicate]))
    const alternates = alternatesIn(values)
    if (alternates.length === 0) return values
    const excluded = new Set<Value>(alternates)
    const regular = values.filter((value) => !excluded.has(value))
    if (!this.#hasBoth.has(node)) this.#hasBoth.set(node, hasBothScripts(node))
    if (regular.length === 0 && !this.#hasBoth.get(node)) {
      if (scriptInTag(alternates[0]!.language)) this.unpaired++
      return values
    }
    this.paired++
    if (!this.isAlternate) return regular
    const script = scriptInTag(alternates[0]!.language)
    const chosen = alternates.filter(({ language }) => scriptInTag(language) === script)
    if (predicate === MARC_KEY) return chosen.map((key) => asHeading(key, regular[0]))
    // A record's own key must still find the label that it agrees with.
    return predicate === LABEL ? [...chosen, ...regular] : chosen
  }
}

/** The Library of Congress keys the other script as a 4XX of the authority record, or as an 880. */
function asHeading(key: Literal, regular: Value | undefined): Literal {
  if (!regular || !isLiteral(regular) || !/^(?:4[0-8][0-8]|880)/.test(key.text)) return key
  return { ...key, text: regular.text.slice(0, 3) + key.text.slice(3) }
}
