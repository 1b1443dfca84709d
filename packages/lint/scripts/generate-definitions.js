// Writes src/definitions/*.generated.ts: node scripts/generate-definitions.js FOLDER_OF_SOURCES [OUTPUT_FOLDER]
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { codeLists } from './code-lists.js'
import { correct } from './corrections.js'
import { readFieldList } from './field-list.js'
import { holdingsFields } from './holdings.js'
import { avramPositions, bibliographicPositions } from './positions.js'

/** @import { AvramField } from '../src/avram/schema.js' */
/** @import { RecordKind } from '@mrrc/core' */

const [sources, output = fileURLToPath(new URL('../src/definitions', import.meta.url))] =
  process.argv.slice(2)
if (sources === undefined) throw new Error('Name the folder that holds the field lists and code lists.')

/** @param {string} name */
const read = (name) => readFileSync(join(sources, name), 'utf8')

/** @param {'bibliographic' | 'authority'} kind */
function listedFields(kind) {
  const { fields, layouts } = readFieldList(read(`${kind}.html`))
  const positioned =
    kind === 'authority'
      ? { '008': { positions: avramPositions(layouts['008'] ?? []) } }
      : bibliographicPositions(layouts)
  for (const [tag, positions] of Object.entries(positioned)) fields[tag] = { ...fields[tag], ...positions }
  fields.LDR = {
    label: 'Leader',
    repeatable: false,
    positions: avramPositions(layouts.LEADER ?? [], { leader: true }),
  }
  correct(kind, fields)
  return fields
}

/** @param {string} name @param {unknown} value */
function write(name, value) {
  const literal = `'${JSON.stringify(value).replace(/['\\]/g, '\\$&')}'`
  const source = `// Written by scripts/generate-definitions.js. Do not edit.\nexport const json: string = ${literal}\n`
  writeFileSync(join(output, `${name}.generated.ts`), source)
}

/** @param {RecordKind} kind @param {Record<string, AvramField>} fields */
function writeSchema(kind, fields) {
  const url = `https://www.loc.gov/marc/${kind}/`
  write(kind, {
    title: `MARC 21 Format for ${kind[0]?.toUpperCase()}${kind.slice(1)} Data`,
    url,
    family: 'marc',
    language: 'en',
    fields,
  })
}

const bibliographic = listedFields('bibliographic')
const holdings = holdingsFields(read('holdings.avram.json'), bibliographic)
correct('holdings', holdings)
// Holdings may be embedded in a bibliographic record, whose list only refers to their fields.
for (const [tag, field] of Object.entries(holdings)) {
  if (tag >= '841' && tag <= '878' && !bibliographic[tag]?.subfields) bibliographic[tag] = field
}

writeSchema('bibliographic', bibliographic)
writeSchema('authority', listedFields('authority'))
writeSchema('holdings', holdings)
write('code-lists', codeLists(read))
