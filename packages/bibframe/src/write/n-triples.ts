import type { Writer } from './encoder.js'
import { bracketed, literalText, remembering } from './terms.js'
import { createFlattener } from './triples.js'

export const nTriplesWriter: Writer = () => {
  const name = remembering(bracketed)
  let text = ''
  const flatten = createFlattener<string>({
    name,
    resource: bracketed,
    blank: (label) => `_:${label}`,
    literal: (literal) => literalText(literal, name),
    add(subject, predicate, object) {
      text += `${subject} ${predicate} ${object} .\n`
    },
  })
  return {
    write(nodes) {
      text = ''
      flatten(nodes)
      return text
    },
  }
}
