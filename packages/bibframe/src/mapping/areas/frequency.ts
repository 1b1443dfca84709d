import { termIri } from '../iris.js'
import { add, addLink, BF, codeOf, keyFor, LOC, labelled, labelOf, nodesOf, terms, textOf } from '../nodes.js'
import { ofNode, place, type Rule } from '../rule.js'
import { fieldOf, phrase } from '../subfields.js'

const bf = terms(BF, 'frequency Frequency status date')
const STATUS = `${LOC}mstatus/`
/** 008/18 of a serial. */
const FREQUENCIES: Record<string, string> = {
  a: 'ann',
  b: 'bin',
  c: 'swk',
  d: 'dyl',
  e: 'bwk',
  f: 'san',
  g: 'bir',
  h: 'ten',
  i: 'ttw',
  j: 'ttm',
  k: 'con',
  m: 'mon',
  q: 'qrt',
  s: 'smn',
  t: 'tty',
  w: 'wkl',
  ' ': 'irr',
}

const isSerial = (leader: ArrayLike<string>): boolean => leader[6] === 'a' && 'bis'.includes(leader[7]!)

export const FREQUENCY: Rule = {
  tags: '310 321',
  write(field, { instance }) {
    const frequency = labelled(phrase(field, 'a'), bf.Frequency)
    if (!frequency) return
    addLink(frequency, bf.status, STATUS + (field.tag === '310' ? 'current' : 'former'))
    add(instance, bf.frequency, add(frequency, bf.date, phrase(field, 'b')))
  },
  finish({ leader, fixed, instance }) {
    if (isSerial(leader))
      addLink(instance, bf.frequency, termIri(`${LOC}frequencies/`, FREQUENCIES[fixed[18] ?? '']))
  },
  read: {
    [bf.frequency]: ofNode((node, { leader, fixed }) => {
      if (node.iri && isSerial(leader) && place(fixed, 18, keyFor(FREQUENCIES, codeOf(node)))) return true
      const tag = codeOf(nodesOf(node, bf.status)[0]) === 'former' ? '321' : '310'
      return fieldOf(tag, '  ', ['a', labelOf(node)], ['b', textOf(node, bf.date)])
    }),
  },
}
