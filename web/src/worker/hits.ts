// What each kind of selection takes, and what it marks in a record.
import { type Field, isDataField, type MarcRecord, type Subfield } from '@mrrc/core'
import { compileLocator, compilePattern, labelOfType, pick, type Spot, wholeValue } from '@mrrc/core/internal'
import { compileSpec } from '@mrrc/core/marcspec'
import { compileRules } from '@mrrc/edit'
import type { Selection, Span } from '../protocol.js'
import { type Held, scratchCopy } from './desk.js'
import { loadLint } from './lint.js'
import { tagsOf } from './overview.js'
import { compose, fold, markHits, type Stretch, stretchesOf, textOf } from './search.js'

export interface Marker {
  /** Whether the field as a whole is meant. */
  isHit?(field: Field): boolean
  spansOf?(text: string, field: Field, subfield?: Subfield): Span[] | undefined
}

type Of<Kind> = Extract<Selection, { kind: Kind }>

const wordsOf = ({ words }: Of<'words'>): string[] => fold(words).split(/\s+/).filter(Boolean)
const patternOf = ({ pattern = '' }: Of<'spec'>, flags = ''): RegExp =>
  compilePattern(compose(pattern), `i${flags}`)

export async function testOf(
  selection: Exclude<Selection, Of<'all' | 'group'>>,
): Promise<(held: Held) => boolean> {
  switch (selection.kind) {
    case 'words': {
      const words = wordsOf(selection)
      return ({ record }) => {
        const text = fold(textOf(record))
        return words.every((word) => text.includes(word))
      }
    }
    case 'spec': {
      const [select, pattern] = [compileSpec(selection.spec), patternOf(selection)]
      return (held) => select(scratchCopy(held)).some((value) => pattern.test(compose(value)))
    }
    case 'tag':
      return ({ record }) => tagsOf(record).includes(selection.tag)
    case 'type':
      return ({ record }) => labelOfType(record.leader) === selection.type
    case 'encoding':
      return ({ encoding }) => encoding === selection.encoding
    case 'finding': {
      const { rulesBrokenBy } = await loadLint()
      return (held) => rulesBrokenBy(held).includes(selection.rule)
    }
    case 'changed': {
      const { apply } = compileRules(selection.rules)
      return ({ record }) => apply(record).record !== record
    }
  }
}

export function markerOf(selection: Selection, record: MarcRecord): Marker {
  if (selection.kind === 'tag') return { isHit: ({ tag }) => tag === selection.tag }
  if (selection.kind === 'spec') return specMarker(selection, record)
  if (selection.kind !== 'words') return {}
  const words = wordsOf(selection)
  return {
    spansOf: (text, { tag }) =>
      tag === 'LDR' ? undefined : markHits(text, fold, (simple) => stretchesOf(words, simple)),
  }
}

function specMarker(selection: Of<'spec'>, record: MarcRecord): Marker {
  const locator = compileLocator(selection.spec)
  const { indicator } = locator.spec
  const pattern = patternOf(selection)
  const textAt = ({ field, subfield, characters }: Spot): string => {
    if (indicator) return isDataField(field) ? field[indicator] : ''
    return compose(pick([...(subfield?.value ?? wholeValue(field))], characters).join(''))
  }
  const spots = locator.find(record).filter((spot) => pattern.test(textAt(spot)))
  const isIn = (spot: Spot, field: Field): boolean =>
    spot.field === field || (field.tag === 'LDR' && spot.field.tag === 'LDR')

  function* stretches(text: string, { characters }: Spot): Generator<Stretch> {
    const letters = [...text]
    const from = letters.slice(0, pick([...letters.keys()], characters)[0]).join('').length
    const part = pick(letters, characters).join('')
    if (!selection.pattern) yield [from, from + part.length]
    else
      for (const { index, 0: found } of part.matchAll(patternOf(selection, 'g')))
        yield [from + index, from + index + found.length]
  }

  return {
    isHit: (field) => spots.some((spot) => isIn(spot, field)),
    spansOf(text, field, subfield) {
      const here = spots.filter((spot) => isIn(spot, field) && (spot.subfield ?? subfield) === subfield)
      if (indicator || here.length === 0) return undefined
      return markHits(text, compose, (simple) => here.flatMap((spot) => [...stretches(simple, spot)]))
    },
  }
}
