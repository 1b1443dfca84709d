// Workbooks spelled out by hand, as other programs write them.
import { createRequire } from 'node:module'

const { strToU8, zipSync } = createRequire(new URL('../../packages/xlsx/', import.meta.url))('fflate')

const relations = (list) =>
  `<Relationships>${list.map(([id, kind, target]) => `<Relationship Id="${id}" Type="x/${kind}" Target="${target}"/>`).join('')}</Relationships>`

/** `sheets` gives the XML of each sheet's rows by its name. Style n + 1 has the number format `formats[n]`. */
export function workbookOf(sheets, { strings = '', formats = [], properties = '' } = {}) {
  const names = Object.keys(sheets)
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`)
  const styles = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`)
  const parts = {
    '_rels/.rels': relations([['w', 'officeDocument', '/xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/>${names.map((name, at) => `<sheet name="${name}" r:id="${at}"/>`).join('')}</workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...names.map((_, at) => [at, 'worksheet', `worksheets/${at}.xml`]),
      ['t', 'sharedStrings', '../xl/strings.xml'],
      ['s', 'styles', 'styles.xml'],
    ]),
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
  }
  for (const [at, name] of names.entries())
    parts[`xl/worksheets/${at}.xml`] = `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])))
}

/** Each cell is its text, or its XML. */
export const rowOf = (...cells) =>
  `<row>${cells.map((cell) => (cell[0] === '<' ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`)).join('')}</row>`
