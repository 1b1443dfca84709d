// Reading, changing and removing what a MARCspec has found.
import { type Context, type ControlField, type DataField, type Field, isDataField } from '@mrrc/core'
import { type Locator, type RecordDraft, type Spot, wholeValue } from '@mrrc/core/internal'
import { quote } from '@mrrc/core/tools'

export type Warn = Context['warn']

/** Changes a draft, and returns how many fields it changed. */
export type Action = (draft: RecordDraft, warn: Warn) => number

type Indicator = Locator['spec']['indicator']

export const isControlTag = (tag: string): boolean => tag === 'LDR' || tag.startsWith('00')

/** Positions as the bounds of a slice. The end may lie past the text. */
function boundsOf([start, end]: NonNullable<Spot['characters']>, length: number): [number, number] {
  if (start === '#') return [Math.max(0, length - 1 - (end === '#' ? 0 : end)), length]
  return [start, end === '#' ? Math.max(length, start + 1) : end + 1]
}

export function textAt({ field, subfield, characters }: Spot, indicator: Indicator): string {
  if (indicator) return (field as DataField)[indicator]
  const text = subfield?.value ?? wholeValue(field)
  if (!characters) return text
  const all = [...text]
  return all.slice(...boundsOf(characters, all.length)).join('')
}

/** Passes the text at each spot through `change`. A whole data field stands for each of its subfields. */
export function changeSpots(
  draft: RecordDraft,
  spots: Spot[],
  indicator: Indicator,
  change: (text: string) => string,
  warn: Warn,
): Field[] {
  const changed: Field[] = []
  for (const { field, subfield, characters } of spots) {
    const { tag } = field
    let isChanged = false
    if (indicator) {
      const before = (field as DataField)[indicator]
      const after = change(before)
      if (/^[ -~]$/.test(after)) (field as DataField)[indicator] = after
      else if (after !== before)
        warn('INVALID_INDICATOR', `a rule would make ${quote(after)} an indicator; left it as it was`, {
          tag,
        })
      isChanged = (field as DataField)[indicator] !== before
    } else {
      const holders = subfield ? [subfield] : isDataField(field) ? field.subfields : [field]
      for (const holder of holders) {
        const after = characters
          ? changePositions(holder.value, characters, change, !subfield)
          : change(holder.value)
        if (after === holder.value) continue
        if (after === undefined || (tag === 'LDR' && !/^[ -~]{24}$/.test(after))) {
          const reason = `the result of a rule does not fit the positions of ${quote(holder.value)}; left it as it was`
          warn('WRONG_LENGTH', reason, { tag, subfield: subfield?.code })
          continue
        }
        holder.value = after
        isChanged = true
      }
      if (isChanged && tag === 'LDR' && !isDataField(field)) draft.leader = (field as ControlField).value
    }
    if (isChanged && changed.at(-1) !== field) changed.push(field)
  }
  return changed
}

/** Undefined where the text lacks the positions, or the fixed ones after them would shift. */
function changePositions(
  text: string,
  characters: NonNullable<Spot['characters']>,
  change: (text: string) => string,
  isFixed: boolean,
): string | undefined {
  const all = [...text]
  const [start, end] = boundsOf(characters, all.length)
  const before = all.slice(start, end).join('')
  const after = change(before)
  if (after === before) return text
  if (end > all.length || (isFixed && [...after].length !== end - start)) return undefined
  return all.slice(0, start).join('') + after + all.slice(end).join('')
}

export function fieldsOf(spots: Spot[]): Field[] {
  return spots
    .filter(({ field }, index) => index === 0 || spots[index - 1]!.field !== field)
    .map(({ field }) => field)
}

/** A field that loses its last subfield goes too. Returns how many fields were changed or removed. */
export function removeSpots(draft: RecordDraft, spots: Spot[]): number {
  for (const { field, subfield } of spots) {
    if (subfield && isDataField(field)) {
      field.subfields = field.subfields.filter((each) => each !== subfield)
      if (field.subfields.length > 0) continue
    }
    draft.remove(field)
  }
  return fieldsOf(spots).length
}
