// What the crosswalks share.
import { MarcError } from '../errors.js'
import type { DataField, Field } from '../record/field.js'
import type { MarcRecord } from '../record/marc-record.js'

export interface CrosswalkOptions {
  /** Told, for each record that loses any, which tags (on reading: elements or properties) were left out. */
  onOmitted?: (names: string[]) => void
  /** The same for parts of what was kept: subfields such as `773$g`, or on reading attributes and second values. */
  onOmittedParts?: (names: string[]) => void
}

/** Refuses a record that describes no resource, so that it does not come out as a book. */
export function expectBibliographic({ kind }: MarcRecord, format: string): void {
  if (kind === 'bibliographic') return
  const what = kind === 'authority' ? 'an authority' : 'a holdings'
  throw new MarcError(
    'UNSUPPORTED',
    `${format} describes books and other resources, and this is ${what} record; use MARCXML or JSON for it`,
  )
}

/** Whether the cataloguer marked a note as not for the public, which only these four can be. */
export function isPrivateNote({ tag, ind1 }: DataField): boolean {
  return ind1 === '0' && (tag === '541' || tag === '542' || tag === '561' || tag === '583')
}

/** Reports, once each, the tags of the fields that are not in `used`. */
export function reportOmitted(
  { fields }: MarcRecord,
  used: ReadonlySet<Field>,
  { onOmitted }: CrosswalkOptions,
): void {
  const tags = onOmitted
    ? new Set(fields.filter((field) => !used.has(field)).map(({ tag }) => tag))
    : undefined
  if (tags?.size) onOmitted!([...tags])
}
