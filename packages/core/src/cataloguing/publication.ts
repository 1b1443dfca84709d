import type { DataField, RecordData } from '../record/field.js'
import { linkOf } from './scripts.js'
import { controlValue, dataFields, phraseIn, trimPunctuation, valuesIn } from './subfields.js'

export interface Publication {
  place: string | undefined
  publisher: string | undefined
  date: string | undefined
  /** The Gregorian year in the date, or else in 008. It is negative before the common era. */
  year: number | undefined
}

/** A later year is of another calendar, or is 008's 9999. */
const LAST_YEAR = 2200
/** The Buddhist, Islamic and Hebrew years all differ from the Gregorian by more than this. */
const CALENDAR_GAP = 400
const BEFORE_COMMON_ERA = /(?<!\d)(\d{1,4})\??(?: ?(?:-|and|or) ?\d{1,4}\??)?\]? ?\[?(?:B\. ?C\b|BCE?\b)/
/** A cataloguer's correction: "2000 [i.e. 2001]", or the Gregorian year beside another, "1380 [2001 or 2002]". */
const CORRECTION = /(?:\bi\. ?e\.?,?|\bthat is,?) ?\[?c?(\d{4})(?!\d)|\d-?\.? ?\[(\d{4})(?!\d)/

/** From the 264 of publication, or 260, or else another 264; failing those, from their 880s or from 008. */
export function publicationOf(record: RecordData): Publication | undefined {
  const alternates = dataFields(record, /880/).map((field) => ({ ...field, tag: linkOf(field).tag ?? '' }))
  const own = imprintIn(dataFields(record, /26[04]/))
  const other = imprintIn(alternates.filter(({ tag }) => tag === '260' || tag === '264'))
  const date = own.date ?? other.date
  const found = {
    place: own.place ?? other.place,
    publisher: own.publisher ?? other.publisher,
    date,
    year: yearOf(date ?? '', codedYearOf(record)),
  }
  return Object.values(found).some((value) => value !== undefined) ? found : undefined
}

function imprintIn(fields: DataField[]): Omit<Publication, 'year'> {
  const copyright = fields.find(({ tag, ind2 }) => tag === '264' && ind2 === '4')
  const field =
    fields.find(({ tag, ind2 }) => tag === '264' && ind2 === '1') ??
    fields.find(({ tag }) => tag === '260') ??
    fields.find(({ ind2 }) => ind2 !== '4')
  const first = (code: string): string | undefined =>
    (field && trimPunctuation(valuesIn(field, code)[0] ?? '')) || undefined
  return { place: first('a'), publisher: first('b'), date: phraseIn(field, 'c') ?? phraseIn(copyright, 'c') }
}

function isGregorian(year: number): boolean {
  return year > 0 && year <= LAST_YEAR
}

function codedYearOf(record: RecordData): number | undefined {
  const year = Number(/^.{6}[^b](\d{4})/s.exec(controlValue(record, '008') ?? '')?.[1])
  return isGregorian(year) ? year : undefined
}

function yearOf(date: string, coded: number | undefined): number | undefined {
  const ancient = BEFORE_COMMON_ERA.exec(date)
  if (ancient) return -Number(ancient[1])
  const years = (date.match(/(?<!\d)\d{4}(?!\d)/g) ?? []).map(Number).filter(isGregorian)
  const [first] = years
  if (first === undefined) return coded
  const correction = CORRECTION.exec(date)
  const corrected = Number(correction?.[1] ?? correction?.[2])
  // In "1990-[1995]" and "1990-1994 [i.e. 1995]" it is the end of a span that was supplied.
  const isOfSpanEnd = correction !== null && /\d{4}\]?-/.test(date.slice(0, correction.index + 2))
  if (isGregorian(corrected) && (!isOfSpanEnd || Math.abs(corrected - first) > CALENDAR_GAP)) return corrected
  if (coded !== undefined && Math.abs(coded - first) > CALENDAR_GAP) return coded
  // "1420 = 1999" gives one year in two calendars.
  return /[=/]/.test(date) ? (years.find((year) => year - first > CALENDAR_GAP) ?? first) : first
}
