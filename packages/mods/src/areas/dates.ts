// The dates that MARC keeps in coded fields: of recording (033), and of creation, change and validity (046).
import type { DataField } from '@mrrc/core'
import { leaf, parent } from '../markup.js'
import type { Area } from '../rules.js'
import type { Source } from '../source.js'
import { build, first, written } from '../subfields.js'

/** The subfields of 046. */
const SPECIAL_DATES: Record<string, [name: string, point?: string]> = {
  j: ['dateModified'],
  k: ['dateCreated', 'start'],
  l: ['dateCreated', 'end'],
  m: ['dateValid', 'start'],
  n: ['dateValid', 'end'],
}
const ENCODING = /^(?:edtf|w3cdtf|temper)$/
/** The event that tells the date of the work from that of the item. */
const CREATION = 'creation'

/** The point of the date at `index`, in a field whose dates may be a range. */
export const pointOf = (isRange: boolean, index: number): string =>
  isRange ? ` point="${index === 0 ? 'start' : 'end'}"` : ''

/** The field for a child of originInfo, if it is one of these dates. */
export function readCodedDate(date: Source, origin: Source): DataField[] | undefined {
  if (date.name === 'dateCaptured') {
    const value = date.takeAs((text) => {
      if (/^\d[\d-]{7}(?:\d{4}(?:[+-]\d{4})?)?$/.test(text) && !/^\d{4}-\d/.test(text)) return text
      return /^\d{4}(?:-\d\d){0,2}$/.test(text) ? text.replaceAll('-', '').padEnd(8, '-') : undefined
    })
    return build('033', '0 ', [['a', value]])
  }
  if (!/^date(?:Modified|Created|Valid)$/.test(date.name)) return undefined
  if (
    date.name === 'dateCreated' &&
    !origin.attributeAs('eventType', (type) => (type === CREATION && date.peeked.encoding) || undefined)
  )
    return undefined
  const { point = 'start', encoding = '' } = date.attributes
  const code = Object.entries(SPECIAL_DATES).find(
    ([, [name, at = point]]) => name === date.name && at === point,
  )?.[0]
  return code ? build('046', '  ', [[code, date.take()]], [['2', ENCODING.exec(encoding)?.[0]]]) : undefined
}

export const codedDates: Area = {
  toMods: {
    '033'(field) {
      let index = 0
      const xml = written(field, (code, value) =>
        code === 'a'
          ? leaf('dateCaptured', value.trim(), ` encoding="iso8601"${pointOf(field.ind1 === '2', index++)}`)
          : '',
      )
      return parent('originInfo', xml)
    },
    '046'(field) {
      const isKnown = field.subfields.some(({ code, value }) => code === '2' && ENCODING.test(value))
      const source = isKnown && ENCODING.exec(first(field, '2')!)?.[0]
      const xml = written(field, (code, value) => {
        const [name, point] = SPECIAL_DATES[code] ?? []
        return name
          ? leaf(name, value.trim(), ` encoding="${source || 'iso8601'}"${point ? ` point="${point}"` : ''}`)
          : ''
      })
      return parent('originInfo', xml, xml.includes('<dateCreated') ? ` eventType="${CREATION}"` : '')
    },
  },
  toMarc: {},
}
