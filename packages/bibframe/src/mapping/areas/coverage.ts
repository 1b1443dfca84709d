// The places and times that a resource is about, or comes from.
import { trimPunctuation } from '@mrrc/core'
import { termIri } from '../iris.js'
import { add, addLink, BF, coded, codeOf, LOC, labelled, labelOf, nodesOf, terms } from '../nodes.js'
import { ofNode, type Rule } from '../rule.js'
import { all, fieldOf, first } from '../subfields.js'

const bf = terms(BF, 'geographicCoverage originDate originPlace Place source Source')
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
  {
    tags: '046',
    write(field, { work }) {
      const start = first(field, 'k')
      const end = start && first(field, 'l')
      add(work, bf.originDate, end ? `${start}/${end}` : start)
    },
    read: {
      [bf.originDate](value) {
        const [start, ...end] = labelOf(value)?.split('/') ?? []
        return fieldOf('046', '  ', ['k', start], ['l', end.join('/')])
      },
    },
  },
  {
    tags: '257',
    write(field, { instance }) {
      for (const name of all(field, 'a')) {
        const place = labelled(trimPunctuation(name), bf.Place)
        add(instance, bf.originPlace, place && add(place, bf.source, coded(first(field, '2'), bf.Source)))
      }
    },
    read: {
      [bf.originPlace]: ofNode((place) =>
        labelOf(place)
          ? fieldOf('257', '  ', ['a', labelOf(place)], ['2', codeOf(nodesOf(place, bf.source)[0])])
          : undefined,
      ),
    },
  },
]
