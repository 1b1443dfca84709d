import { MarcError } from '@mrrc/core'
import { type Archive, damaged } from './archive.js'
import { type NumberFormat, numberFormatOf } from './numbers.js'
import { StringBuilder, unescapeText } from './text.js'
import { visit } from './xml.js'

export interface SheetEntry {
  name: string
  part: string
  isHidden: boolean
}

/** What the cells of every sheet refer to. */
export interface Workbook {
  archive: Archive
  sheets: SheetEntry[]
  strings: string[]
  /** By style. */
  formats: NumberFormat[]
  isFrom1904: boolean
}

interface Relation {
  kind: string
  part: string
}

export function openWorkbook(archive: Archive): Workbook {
  const partOf = (relations: Map<string, Relation>, wanted: string): string | undefined =>
    [...relations.values()].find(({ kind }) => kind === wanted)?.part
  const main = partOf(readRelations(archive, ''), 'officeDocument')
  if (main?.endsWith('.bin'))
    throw new MarcError('WRONG_FORMAT', 'this is a binary workbook (.xlsb); save it as .xlsx')
  const relations = main === undefined ? new Map<string, Relation>() : readRelations(archive, main)
  if (main === undefined || !partOf(relations, 'worksheet')) {
    const found = archive.has('mimetype')
      ? 'an OpenDocument file; save it as .xlsx'
      : 'a zip archive without sheets'
    throw new MarcError('WRONG_FORMAT', `expected an Excel workbook, found ${found}`)
  }
  const sheets: SheetEntry[] = []
  let isFrom1904 = false
  visit(archive, main, {
    open(name, attributes) {
      if (name === 'workbookPr') isFrom1904 ||= /^(?:1|true)$/.test(attributes.date1904 ?? '')
      if (name !== 'sheet') return
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]
      const relation = relations.get(id ?? '')
      if (!relation) throw damaged('a sheet has no part')
      if (relation.kind !== 'worksheet') return
      const isHidden = /hidden/i.test(attributes.state ?? '')
      sheets.push({ name: unescapeText(attributes.name ?? ''), part: relation.part, isHidden })
    },
  })
  if (sheets.length === 0) throw damaged('it lists no sheets')
  const [strings, styles] = [partOf(relations, 'sharedStrings'), partOf(relations, 'styles')]
  return {
    archive,
    sheets,
    isFrom1904,
    // Some programs list shared strings that they neither write nor use.
    strings: strings && archive.has(strings) ? readStrings(archive, strings) : [],
    formats: styles ? readFormats(archive, styles) : [],
  }
}

function readRelations(archive: Archive, owner: string): Map<string, Relation> {
  const folder = owner.slice(0, owner.lastIndexOf('/') + 1)
  const list = `${folder}_rels/${owner.slice(folder.length)}.rels`
  const relations = new Map<string, Relation>()
  if (!archive.has(list)) return relations
  visit(archive, list, {
    open(_, { Id, Type, Target }) {
      if (!Id || !Type || !Target) return
      const steps: string[] = []
      for (const step of (Target[0] === '/' ? Target : folder + Target).split('/')) {
        if (step === '..') steps.pop()
        else if (step !== '' && step !== '.') steps.push(step)
      }
      relations.set(Id, { kind: Type.slice(Type.lastIndexOf('/') + 1), part: steps.join('/') })
    },
  })
  return relations
}

function readStrings(archive: Archive, part: string): string[] {
  const strings: string[] = []
  const builder = new StringBuilder()
  visit(archive, part, {
    open: (name, _, parent) => builder.open(name, parent),
    text: (text) => builder.add(text),
    close: (name) => (name === 'si' ? strings.push(builder.take()) : builder.close()),
  })
  return strings
}

function readFormats(archive: Archive, part: string): NumberFormat[] {
  const codes = new Map<string, string | undefined>()
  const ids: string[] = []
  visit(archive, part, {
    open(_, { numFmtId = '0', formatCode }, parent) {
      if (parent === 'numFmts') codes.set(numFmtId, formatCode)
      else if (parent === 'cellXfs') ids.push(numFmtId)
    },
  })
  return ids.map((id) => numberFormatOf(id, codes.get(id)))
}
