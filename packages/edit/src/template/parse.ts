// Each placeholder becomes one private character, so that the reader of MarcEdit text can read the rest.
import { type Field, isDataField, MarcError } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import { mrk } from '@mrrc/mrk'
import { type Pattern, type Placeholder, parsePlaceholder, placeholdersIn } from './placeholder.js'

interface SubfieldPattern {
  code: string
  value: Pattern
  placeholders: Placeholder[]
}

export type FieldPattern = { tag: string; placeholders: Placeholder[] } & (
  | { value: Pattern }
  | { indicators: Pattern; subfields: SubfieldPattern[]; inSubfields: Placeholder[] }
)

export interface RecordPattern {
  leader: Pattern
  fields: FieldPattern[]
}

const DEFAULT_LEADER = '00000nam a2200000   4500'
const FIRST_MARK = 0x100000
const MARK = /([\u{100000}-\u{10fffd}])/u

export function parseTemplate(text: string): RecordPattern {
  let leader: Pattern | undefined
  const fields: FieldPattern[] = []
  for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
    const line = written.trimStart()
    if (line === '' || line.startsWith('#')) continue
    try {
      const field = parseLine(line)
      if (field.tag !== 'LDR' || !('value' in field)) fields.push(field)
      else if (leader) throw new SyntaxError('found a second leader, but a template is one record')
      else leader = checkLeader(field.value)
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof MarcError)) throw error
      const reason = error instanceof MarcError ? error.reason : error.message
      throw new SyntaxError(`line ${index + 1} of the template: ${reason}`)
    }
  }
  return { leader: leader ?? [DEFAULT_LEADER], fields }
}

function parseLine(line: string): FieldPattern {
  const placeholders: Placeholder[] = []
  const marked = line.replace(/\{\{([^{}]*)\}\}/g, (_, inside: string) =>
    String.fromCodePoint(FIRST_MARK + placeholders.push(parsePlaceholder(inside)) - 1),
  )
  if (/\{\{|\}\}/.test(marked)) throw new SyntaxError('"{{" and "}}" do not pair up, as in {{Title}}')
  const unmark = (value: string): Pattern =>
    value
      .split(MARK)
      .filter(Boolean)
      .map((part) => placeholders[part.codePointAt(0)! - FIRST_MARK] ?? part)

  const [, written, content] = /^=(\w{3})(?:\t| {1,2})(.*)$/su.exec(marked) ?? []
  if (written === undefined || content === undefined)
    throw new SyntaxError(`expected a field such as =245  00$a{{Title}}, found ${quote(line)}`)
  const tag = /^(?:LDR|000)$/i.test(written) ? 'LDR' : written
  const isControl = tag === 'LDR' || tag.startsWith('00') || (/\D/.test(tag) && !content.includes('$'))
  const [, indicators, rest] = /^([^$]{2})(\$.*)$/su.exec(content) ?? []
  if (!isControl && indicators === undefined)
    throw new SyntaxError(`expected two indicators and "$" after the tag, as in =${tag}  \\\\$a{{Title}}`)

  const field = readField(isControl ? `=009  ${content.trimEnd()}` : `=${tag}  \\\\${rest!.trimEnd()}`)
  if (!isDataField(field)) {
    // Blanks at the end of fixed positions count.
    const blanks = /^(?:LDR|00[678])$/.test(tag) ? content.slice(content.trimEnd().length) : ''
    return { tag, placeholders, value: unmark(field.value + blanks) }
  }
  if (isControl) throw new SyntaxError(`${tag} has no subfields; write a dollar sign as {dollar}`)
  const subfields = field.subfields.map(({ code, value }) => ({
    code,
    value: unmark(value),
    placeholders: placeholdersIn(unmark(value)),
  }))
  return {
    tag,
    placeholders,
    indicators: unmark(indicators!.replaceAll('\\', ' ')).map((part) =>
      typeof part === 'string' ? part : Object.assign(part, { width: 1 }),
    ),
    subfields,
    inSubfields: subfields.flatMap((each) => each.placeholders),
  }
}

function readField(line: string): Field {
  if (/\$[\u{100000}-\u{10fffd}]/u.test(line))
    throw new SyntaxError('expected a subfield code after "$", as in $a{{Title}}; a dollar sign is {dollar}')
  const [record] = mrk.decode(new TextEncoder().encode(`=LDR  ${DEFAULT_LEADER}\n${line}\n\n`), {
    onWarning({ reason }) {
      throw new SyntaxError(reason)
    },
  })
  return record!.fields[0]!
}

function checkLeader(leader: Pattern): Pattern {
  if (placeholdersIn(leader).some(({ width, separator }) => !width || separator))
    throw new SyntaxError('a column in the leader needs a width and no split, as in {{Type|width 1}}')
  const length = leader.reduce((sum, part) => sum + (typeof part === 'string' ? part.length : part.width!), 0)
  if (length !== 24) throw new SyntaxError(`expected a leader of 24 characters, found ${length}`)
  return leader
}
