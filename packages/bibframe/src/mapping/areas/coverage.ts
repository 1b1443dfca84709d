import { termIri } from '../iris.js'
import { addLink, BF, codeOf, LOC, terms } from '../nodes.js'
import { ofNode, type Rule } from '../rule.js'
import { all, fieldOf } from '../subfields.js'

const bf = terms(BF, 'geographicCoverage')
const AREAS = `${LOC}geographicAreas/`

export const COVERAGE: Rule[] = [
  {
    tags: '043',
    write(field, { work }) {
      for (const code of all(field, 'a'))
        addLink(work, bf.geographicCoverage, termIri(AREAS, code.replace(/(?<!-)-+$/, '')))
    },
    read: {
      [bf.geographicCoverage]: ofNode(
        (area) => area.iri?.startsWith(AREAS) && fieldOf('043', '  ', ['a', codeOf(area)?.padEnd(7, '-')]),
      ),
    },
  },
]
