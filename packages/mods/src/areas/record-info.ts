import { controlField } from '@mrrc/core'
import { attribute, leaf, parent } from '../markup.js'
import type { Area } from '../rules.js'
import { build, first, leaves, parts } from '../subfields.js'
import { languageTerm } from './languages.js'

const AACR = 'aacr'

/** An ISO 8601 date, with or without a time, as 005 has it. */
function toTimestamp(text: string): string | undefined {
  if (/^\d{14}\.\d$/.test(text)) return text
  const digits = /^\d{8}(?:\d{6})?/.exec(text.replace(/[-:T]/g, ''))?.[0]
  return digits && `${digits.padEnd(14, '0')}.0`
}

export const recordInfo: Area = {
  within: 'recordInfo',
  fromCodes({ leader, fixed, take }) {
    const number = take('001')?.trim()
    return (
      leaf('descriptionStandard', leader[18] === 'a' ? AACR : '') +
      leaf('recordCreationDate', /^\d{6}/.exec(fixed)?.[0], ' encoding="marc"') +
      leaf('recordChangeDate', take('005')?.trim(), ' encoding="iso8601"') +
      (number ? leaf('recordIdentifier', number, attribute('source', take('003')?.trim())) : '') +
      leaf('recordOrigin', 'Converted from MARC 21 by mrrc')
    )
  },
  toMods: {
    '040': (field) =>
      leaf('recordContentSource', first(field, 'a'), ' authority="marcorg"') +
      parent('languageOfCataloging', languageTerm(first(field, 'b'))) +
      leaves(field, 'e', 'descriptionStandard'),
  },
  toMarc: {
    recordInfo(element, draft) {
      if (!draft.claim('recordInfo')) return []
      const add = (tag: string, value: string | undefined): void => {
        if (value) draft.controlFields.push(controlField(tag, value))
      }
      const [identifier] = element.all('recordIdentifier')
      add('001', identifier?.take())
      add('003', identifier?.attributes.source)
      add('005', element.all('recordChangeDate')[0]?.takeAs(toTimestamp))
      const created = element
        .all('recordCreationDate')[0]
        ?.takeAs((text) => (/^\d{6}$/.test(text) ? text : toTimestamp(text)?.slice(2, 8)))
      if (created) draft.setFixed(0, created)
      const standards = element.takeAll('descriptionStandard')
      if (standards.includes(AACR)) draft.leader[18] = 'a'
      return build('040', '  ', [
        ['a', element.all('recordContentSource')[0]?.take()],
        [
          'b',
          element
            .all('languageOfCataloging', 'languageTerm')
            .find(({ attributes }) => attributes.type !== 'text')
            ?.take(),
        ],
        ...parts(
          'e',
          standards.filter((standard) => standard !== AACR),
        ),
      ])
    },
  },
}
