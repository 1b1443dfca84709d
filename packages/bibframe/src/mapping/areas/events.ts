// When and where a work was made or recorded, and the time it covers: 033, 045, 046, 257, 518.
import { trimPunctuation } from '@mrrc/core'
import { consume } from '@mrrc/core/internal'
import { materialsOf, withMaterials } from '../applies-to.js'
import {
  add,
  addLink,
  addNote,
  BF,
  blank,
  coded,
  codeOf,
  keyFor,
  LABEL,
  labelled,
  labelOf,
  nodesOf,
  terms,
  textOf,
  textsOf,
  valuesOf,
} from '../nodes.js'
import { ofNode, type Rule } from '../rule.js'
import { all, fieldOf, first, joined, type Part, peek } from '../subfields.js'
import { areaIri, areaOf } from './cartography.js'

const bf = terms(
  BF,
  'capture Capture date place Place note temporalCoverage originDate originPlace source Source',
)
/** The second indicator of 033. */
const EVENTS: Record<string, string> = { 0: 'capture', 1: 'broadcast', 2: 'finding' }
const EDTF = /^[\dX]{4}(?:-[\dX]{2}){0,2}(?:T[\d:+-]+)?$/

/** From yyyymmddhhmm and a time zone, with hyphens for what is unknown. */
function toEdtf(text: string): string {
  const match = /^([\d-]{4})([\d-]{2})?([\d-]{2})?(?:(\d\d)(\d\d)?([+-]\d{4})?)?$/.exec(text)
  if (!match) return text
  const [, year, month, day, hour, minute = '00', zone = ''] = match
  const date = [year, month, day].flatMap((part) => part?.replaceAll('-', 'X') ?? []).join('-')
  return hour ? `${date}T${hour}:${minute}:00${zone.replace(/\d\d$/, ':$&')}` : date
}

function fromEdtf(text: string): string {
  const [date = '', time = ''] = text.split('T')
  return (
    date.replaceAll('-', '').replaceAll('X', '-').padEnd(8, '-') +
    (time.slice(0, 5) + time.slice(8)).replaceAll(':', '')
  )
}

/** The century and decade of a code in 045 $a, in the common era. */
const periodOf = (code: string): string =>
  String(code.charCodeAt(0) - 101).padStart(2, '0') + `${code[1]}X`.replace('-', 'X')

export const EVENTS_AND_DATES: Rule[] = [
  {
    tags: '033',
    write(field, { work }) {
      const capture = blank(bf.Capture)
      const dates = all(field, 'a').map(toEdtf)
      for (const date of field.ind1 === '2' ? [dates.join('/')] : dates) add(capture, bf.date, date)
      field.subfields.forEach((subfield, index) => {
        const next = field.subfields[index + 1]
        const cutter = next?.code === 'c' ? next : undefined
        const iri = subfield.code === 'b' && areaIri(subfield.value, cutter?.value)
        if (!iri) return
        addLink(capture, bf.place, iri)
        consume(subfield)
        if (cutter) consume(cutter)
      })
      for (const name of all(field, 'p')) add(capture, bf.place, labelled(trimPunctuation(name), bf.Place))
      if (capture.properties.length > 0)
        add(work, bf.capture, withMaterials(addNote(capture, EVENTS[field.ind2]), field))
    },
  },
  {
    tags: '518',
    write(field, { work }) {
      const capture = add(blank(bf.Capture), LABEL, joined(field, 'a'))
      for (const text of all(field, 'o')) addNote(capture, text)
      for (const date of all(field, 'd')) add(capture, bf.date, trimPunctuation(date))
      for (const name of all(field, 'p')) add(capture, bf.place, labelled(trimPunctuation(name), bf.Place))
      if (capture.properties.length > 0) add(work, bf.capture, withMaterials(capture, field))
    },
    read: {
      [bf.capture](node) {
        if ('text' in node) return fieldOf('518', '  ', ['a', node.text])
        const dates = textsOf(node, bf.date)
        const points = dates.flatMap((date) => date.split('/'))
        const areas = nodesOf(node, bf.place)
          .map(areaOf)
          .filter((area) => area.length > 0)
        const names = valuesOf(node, bf.place)
          .filter((place) => 'text' in place || areaOf(place).length === 0)
          .map(labelOf)
        const notes = textsOf(node, bf.note)
        const event = keyFor(EVENTS, notes[0])
        const isCoded =
          !labelOf(node) &&
          (event || notes.length === 0) &&
          points.every((point) => EDTF.test(point)) &&
          (event || areas.length > 0 || names.length === 0)
        if (!isCoded)
          return fieldOf(
            '518',
            '  ',
            materialsOf(node),
            ['a', labelOf(node)],
            ['o', notes],
            ['d', dates],
            ['p', names],
          )
        const kind =
          points.length > dates.length ? '2' : points.length > 1 ? '1' : points.length > 0 ? '0' : ' '
        const places = areas.flatMap(([area, cutter]): Part[] => [
          ['b', area],
          ['c', cutter],
        ])
        return fieldOf(
          '033',
          kind + (event ?? ' '),
          materialsOf(node),
          ['a', points.map(fromEdtf)],
          ...places,
          ['p', names],
        )
      },
    },
  },
  {
    tags: '045',
    write(field, { work }) {
      const dates: string[] = []
      for (const subfield of field.subfields) {
        const { code, value } = subfield
        if (code === 'a' && /^(?:[e-y][\d-]){2}$/.test(value))
          add(work, bf.temporalCoverage, [...new Set([periodOf(value), periodOf(value.slice(2))])].join('/'))
        else if (code === 'b' && /^d\d{4}(?:\d\d){0,2}$/.test(value)) dates.push(toEdtf(value.slice(1)))
        else continue
        consume(subfield)
      }
      for (const date of field.ind1 === '2' ? [dates.join('/')] : dates) add(work, bf.temporalCoverage, date)
    },
    read: {
      [bf.temporalCoverage](value, { work }) {
        const points = labelOf(value)?.split('/') ?? []
        const isDate = (text: string): boolean => /^\d{4}(?:-\d\d){0,2}$/.test(text)
        const coded = (dates: string[]): Part => ['b', dates.map((date) => `d${date.replaceAll('-', '')}`)]
        if (points.length === 2 && points.every(isDate)) return fieldOf('045', '2 ', coded(points))
        if (points.length === 1 && isDate(points[0]!)) {
          const dates = textsOf(work, bf.temporalCoverage).filter(isDate)
          return dates.indexOf(points[0]!) > 0 || fieldOf('045', dates.length > 1 ? '1 ' : '0 ', coded(dates))
        }
        if (points.length === 0 || !points.every((point) => /^(?:[01]\d|20)[\dX]X$/.test(point)))
          return undefined
        const period = [points[0]!, points.at(-1)!].map(
          (point) => String.fromCharCode(101 + Number(point.slice(0, 2))) + point[2]!.replace('X', '-'),
        )
        return fieldOf('045', '  ', ['a', period.join('')])
      },
    },
  },
  {
    tags: '046',
    write(field, { work }) {
      const span = peek(field, 'k') ? 'kl' : /^[ik]$/.test(peek(field, 'a') ?? '') ? 'ce' : ''
      add(work, bf.originDate, [...new Set(all(field, span))].join('/'))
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
      [bf.originPlace]: ofNode(
        (node) =>
          Boolean(textOf(node, LABEL)) &&
          fieldOf('257', '  ', ['a', labelOf(node)], ['2', codeOf(nodesOf(node, bf.source)[0])]),
      ),
    },
  },
]
