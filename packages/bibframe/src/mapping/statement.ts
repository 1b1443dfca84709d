import { trimPunctuation } from '@mrrc/core'
import { add, BF, labelled, labelOf } from './nodes.js'
import type { Rule } from './rule.js'
import { all, fieldOf, joined } from './subfields.js'

export interface Statement {
  tag: string
  /** The subfields that make the text. It comes back in the first. */
  codes: string
  on: 'work' | 'instance'
  /** A local name in bf:. */
  property: string
  /** The class of the labelled node. Without it the text is a literal. */
  type?: string
  /** Whether each subfield is a value of its own. */
  each?: boolean
  /** Whether it is a sentence, which keeps its punctuation. */
  prose?: boolean
  indicators?: string
}

/** The rule for a field that is one text in BIBFRAME. */
export function statement({
  tag,
  codes,
  on,
  property,
  type,
  each,
  prose,
  indicators = '  ',
}: Statement): Rule {
  const predicate = BF + property
  const typeIri = type && BF + type
  return {
    tags: tag,
    write(field, description) {
      for (const found of each ? all(field, codes) : [joined(field, codes)]) {
        const text = prose ? found : trimPunctuation(found)
        add(description[on], predicate, typeIri ? labelled(text, typeIri) : text)
      }
    },
    read: {
      [predicate]: (value) =>
        // Several fields may share a property, and then the class tells them apart.
        typeIri && 'types' in value && value.types.length > 0 && !value.types.includes(typeIri)
          ? undefined
          : fieldOf(tag, indicators, [codes[0]!, labelOf(value)]),
    },
  }
}
