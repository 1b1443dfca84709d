import { type DataField, trimPunctuation } from '@mrrc/core'
import type { Coded } from '../coded.js'
import type { Draft } from '../draft.js'
import { attribute, leaf, parent } from '../markup.js'
import { type Area, forTags, keyOf, type Terms } from '../rules.js'
import type { Source } from '../source.js'
import { build, joined, type Part, phrase, written } from '../subfields.js'
import { readCodedDate } from './dates.js'
import { ISSUANCE } from './resource-type.js'

/** The second indicator of 264. */
const EVENTS: Terms = {
  0: 'production',
  1: 'publication',
  2: 'distribution',
  3: 'manufacture',
  4: 'copyright',
}
const EVENT_DATES: Terms = { 0: 'dateOther', 2: 'dateOther', 3: 'dateOther', 4: 'copyrightDate' }
/** 008/18 of a continuing resource. */
const FREQUENCIES: Terms = {
  ' ': 'Completely irregular',
  a: 'Annual',
  b: 'Bimonthly',
  c: 'Semiweekly',
  d: 'Daily',
  e: 'Biweekly',
  f: 'Semiannual',
  g: 'Biennial',
  h: 'Triennial',
  i: 'Three times a week',
  j: 'Three times a month',
  k: 'Continuously updated',
  m: 'Monthly',
  q: 'Quarterly',
  s: 'Semimonthly',
  t: 'Three times a year',
  w: 'Weekly',
}
const YEAR = /^[\du]{4}$/
const COUNTRY = /^[a-z]{2,3}$/
/** Codes that start with X, such as the German networks' XA-DE, are not ISO's. */
const ISO_COUNTRY = /^[a-wyz][a-z]{1,2}(?:-|$)/i
const MARC = ' encoding="marc"'

/** Manuscripts and archives are made, not issued. */
const dateNameOf = (leader: string): string => ('dfpt'.includes(leader[6]!) ? 'dateCreated' : 'dateIssued')

function fixedDates(leader: string, fixed: string): string {
  const date = (name: string, at: number, attributes = ''): string => {
    const year = fixed.slice(at, at + 4)
    return YEAR.test(year) ? leaf(name, year, MARC + attributes) : ''
  }
  const type = fixed[6] ?? 'n'
  if ('cdikmuq'.includes(type)) {
    const doubt = type === 'q' ? ' qualifier="questionable"' : ''
    return date('dateIssued', 7, ` point="start"${doubt}`) + date('dateIssued', 11, ` point="end"${doubt}`)
  }
  return 'eprst'.includes(type)
    ? date(dateNameOf(leader), 7) + (type === 't' ? date('copyrightDate', 11) : '')
    : ''
}

function fromCodes({ leader, fixed, material }: Coded): string {
  const country = fixed.slice(15, 18).trim()
  return parent(
    'originInfo',
    (COUNTRY.test(country)
      ? parent('place', leaf('placeTerm', country, ' type="code" authority="marccountry"'))
      : '') +
      fixedDates(leader, fixed) +
      leaf('issuance', ISSUANCE[leader[7]!]) +
      (material === 'continuingResource'
        ? leaf('frequency', FREQUENCIES[fixed[18]!], ' authority="marcfrequency"')
        : ''),
  )
}

function event(field: DataField, dateName: string, attributes = '', dateAttributes = ''): string {
  const xml = written(field, (code, value) => {
    if (code === 'a') return parent('place', leaf('placeTerm', trimPunctuation(value), ' type="text"'))
    if (code === 'b') return leaf('publisher', trimPunctuation(value))
    return code === 'c' ? leaf(dateName, trimPunctuation(value), dateAttributes) : ''
  })
  return parent('originInfo', xml, attributes + attribute('displayLabel', joined(field, '3')))
}

/** Moves a date in MARC's encoding to 008, with the type of date that it implies. */
function takeCodedDate(date: Source, draft: Draft): boolean {
  const { encoding, point } = date.attributes
  const isSecond = point === 'end' || date.name === 'copyrightDate'
  if (encoding !== 'marc' || !draft.takeFixed(isSecond ? 11 : 7, date, YEAR)) return false
  const isDoubted = point && date.attributeAs('qualifier', (word) => word === 'questionable' || undefined)
  if (date.name === 'copyrightDate') draft.setFixed(6, 't')
  else if (!point) {
    if (draft.fixed[6] === 't') return true
    draft.setFixed(6, 's')
    draft.setFixed(11, '    ')
  } else if (isDoubted) draft.setFixed(6, 'q')
  else if (!'sbi'.includes(draft.leader[7]!)) draft.setFixed(6, 'm')
  else {
    const end = draft.fixed.slice(11, 15).join('')
    draft.setFixed(6, end === '9999' ? 'c' : end === 'uuuu' ? 'u' : 'd')
  }
  return true
}

function readOrigin(element: Source, draft: Draft): DataField[] {
  const statement: Part[] = []
  const others: DataField[] = []
  let dates = ''
  for (const child of element.children) {
    const { name, attributes } = child
    const coded = readCodedDate(child, element)
    if (coded) others.push(...coded)
    else if (name === 'place') {
      for (const term of child.all('placeTerm')) {
        if (term.attributes.type !== 'code') statement.push(['a', term.take(), ' ;'])
        else if (term.attributes.authority !== 'marccountry')
          others.push(...build('044', '  ', [['c', term.take()]]))
        else if (draft.takeFixed(15, term, COUNTRY)) draft.setFixed(15, term.take().padEnd(3))
      }
    } else if (name === 'publisher') statement.push(['b', child.take(), ' :'])
    else if (name === 'agent') statement.push(['b', child.takeAll('namePart').join('. '), ' :'])
    else if (name === 'edition') others.push(...build('250', '  ', [['a', child.take()]]))
    else if (name === 'frequency') {
      const code =
        attributes.authority === 'marcfrequency' &&
        draft.material === 'continuingResource' &&
        child.takeAs((term) => keyOf(FREQUENCIES, term))
      if (code && draft.claim('008/18')) draft.setFixed(18, code)
      else others.push(...build(draft.claim('310') ? '310' : '321', '  ', [['a', child.take()]]))
    } else if (
      /^(date(Issued|Created|Other)|copyrightDate|displayDate)$/.test(name) &&
      !takeCodedDate(child, draft)
    ) {
      child.attributeAs('type', (type) => type === element.peeked.eventType || undefined)
      if (name === 'copyrightDate' && attributes.encoding !== 'marc')
        others.push(...build('264', ' 4', [['c', child.take()]]))
      else dates += (dates && (attributes.point === 'end' ? '-' : ', ')) + child.take()
    }
  }
  const ind2 = element.attributeAs('eventType', (type) =>
    keyOf(EVENTS, type === 'publisher' ? 'publication' : type),
  )
  const imprint = build(ind2 ? '264' : '260', ` ${ind2 ?? ' '}`, [...statement, ['c', dates, ',']])
  const span = imprint[0] && element.attributes.displayLabel
  if (span) imprint[0]!.subfields.unshift({ code: '3', value: span })
  return [...imprint, ...others]
}

export const origin: Area = {
  fromCodes,
  toMods: {
    250: (field) => parent('originInfo', leaf('edition', phrase(field, 'ab'))),
    '044': (field) =>
      parent(
        'originInfo',
        written(field, (code, value) =>
          code === 'c' && ISO_COUNTRY.test(value)
            ? parent('place', leaf('placeTerm', value.trim(), ' type="code" authority="iso3166"'))
            : '',
        ),
      ),
    260: (field, { leader }) => event(field, dateNameOf(leader)),
    264(field) {
      const name = EVENT_DATES[field.ind2] ?? 'dateIssued'
      const type = EVENTS[field.ind2]
      return event(
        field,
        name,
        attribute('eventType', type),
        name === 'dateOther' ? attribute('type', type) : '',
      )
    },
    ...forTags(['310', '321'], (field) => parent('originInfo', leaf('frequency', joined(field, 'ab')))),
  },
  toMarc: { originInfo: readOrigin },
}
