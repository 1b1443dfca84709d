// How the findings of one record are shown.
import { type Field, type MarcRecord, type Place, titleOf } from '@mrrc/core'
import { showControls } from '@mrrc/core/tools'
import { type Paint, painter, paintField } from '../paint.js'
import { lineFormatter } from '../rows.js'
import type { Fault } from './structure.js'

export interface Appearance {
  layout: 'text' | 'json' | 'rows'
  inColor: boolean
  forTerminal: boolean
  /** The job's only input, which the text does not name. */
  onlyFile?: string
}

/** A record that could not be read has only its place. */
export type Subject = Place & { record?: MarcRecord }
/** Text, or rows for the writer of any table format. */
export type Shown = string | unknown[][]

const KEYS = ['rule', 'severity', 'recordNumber', 'controlNumber', 'tag', 'subfield', 'message', 'file']
export const COLUMNS = [...KEYS, 'title', 'field']
const TITLE_WIDTH = 70
const FIELD_WIDTH = 200
const unpainted = painter(false)

export function createLayout(appearance: Appearance): (subject: Subject, faults: Fault[]) => Shown {
  if (appearance.layout === 'text') return textLayout(appearance)
  if (appearance.layout === 'rows')
    return (subject, faults) => {
      const title = subject.record && titleOf(subject.record)
      return faults.map((fault) => {
        const field = fieldOf(subject, fault)
        return [...cellsOf(subject, fault), title, field && paintField(field, unpainted)]
      })
    }
  const line = lineFormatter('jsonl', KEYS, { ...appearance, guardsFormulas: false, bom: false })
  return (subject, faults) => faults.map((fault) => `,\n${line(cellsOf(subject, fault)).trimEnd()}`).join('')
}

function cellsOf({ recordNumber, controlNumber, file }: Subject, fault: Fault): unknown[] {
  const { rule, severity, tag, subfield, message } = fault
  return [rule, severity, recordNumber, controlNumber, tag, subfield, message, file]
}

function fieldOf({ record }: Subject, { tag, fieldIndex }: Fault): Field | undefined {
  if (fieldIndex !== undefined) return record?.fields[fieldIndex]
  return record && tag === 'LDR' ? { tag, value: record.leader } : undefined
}

function textLayout({ inColor, onlyFile }: Appearance): (subject: Subject, faults: Fault[]) => string {
  const paint = painter(inColor)
  const labels = { error: paint('red', 'error  '), warning: paint('yellow', 'warning') }
  return (subject, faults) => {
    let text = `${heading(subject, onlyFile, paint)}\n`
    for (const [index, fault] of faults.entries()) {
      const { rule, severity, tag, subfield, message, fieldIndex } = fault
      const place =
        tag === undefined || message.startsWith(tag)
          ? ''
          : `${tag}${subfield === undefined ? '' : ` $${subfield}`}: `
      text += `  ${labels[severity]} ${showControls(place + message)} ${paint('faint', `[${rule}]`)}\n`
      const next = faults[index + 1]
      // A field is shown once, under the last of its findings.
      const field = next?.tag === tag && next?.fieldIndex === fieldIndex ? undefined : fieldOf(subject, fault)
      if (field) text += `          ${paint('faint', shorten(paintField(field, unpainted), FIELD_WIDTH))}\n`
    }
    return `${text}\n`
  }
}

function heading(subject: Subject, onlyFile: string | undefined, paint: Paint): string {
  const { record, file, recordNumber, controlNumber, line, offset } = subject
  const id = controlNumber?.trim()
  const place = [
    file !== onlyFile && (file ?? 'standard input'),
    recordNumber !== undefined && `record ${recordNumber}${id ? ` (001 ${shorten(id, TITLE_WIDTH)})` : ''}`,
    line === undefined ? offset !== undefined && `byte ${offset}` : `line ${line}`,
  ].filter(Boolean)
  const title = record && titleOf(record)
  const named = paint('bold', showControls(place.join(', ') || 'the input'))
  return title ? `${named}: ${showControls(shorten(title, TITLE_WIDTH))}` : named
}

function shorten(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, width - 3).toWellFormed()}...` : text
}
