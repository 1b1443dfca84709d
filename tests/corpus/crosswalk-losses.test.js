// Judges by the text of the output alone, so that a mapping cannot vouch for itself.
import { unescape as unescapePercents } from 'node:querystring'
import { bibframe } from '@mrrc/bibframe'
import { isDataField, iso2709 } from '@mrrc/core'
import { dublinCore } from '@mrrc/dublin-core'
import { expect, test } from 'vitest'
import { mods } from '../../packages/mods/dist/index.js'
import { sharedFile } from '../support/corpus.js'

const records = iso2709.decode(sharedFile('crosswalks/varied.mrc'), { onWarning() {} })

/** Subfields that hold a code which the output gives in other words. An 880 counts as the field that it stands for. */
const TRANSLATED = {
  // Older records run language codes together.
  dc: [/^041\$[ad]/],
  mods: [/^041\$[a-z]/],
  // Known terms become IRIs, and the codes for periods, forms and performers become dates, IRIs and names.
  bibframe: [/^33[678]\$a/, /^344\$[bcgh]/, /^34[67]\$a/, /^04[57]\$a/, /^048\$[ab]/],
}
/** $6 only links two fields, and each of those is judged. */
const LINK = '6'

/** Prefixes that say what kind of value follows, which the output may say by other means. */
const PREFIX = /^(?:\((?:OCoLC|uri)\)|[cd](?=\d{4,10}$))/

const wordsOf = (text) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[\p{L}\p{N}]+/gu) ?? []

function unescaped(text) {
  return text
    .replace(/\\u([\da-f]{4})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/&(?:lt|gt|quot|apos);|\\[nrt]/g, ' ')
    .replaceAll('&amp;', '&')
}

/** Whether every word of a value is in the output, or the value is there with other spacing, as numbers often are. */
function finderIn(output) {
  // An IRI holds its text percent-encoded, and a URL in a subfield may be so already.
  const text = unescaped(output)
  // BIBFRAME runs a code into its value in a marcKey, and names OCLC by a class.
  const spelled = text.replace(/\$\w/g, ' ').replaceAll('bf:OclcNumber', 'OCoLC')
  const all = wordsOf(`${text} ${unescapePercents(text)} ${spelled}`)
  const [known, joined] = [new Set(all), all.join('')]
  return (value) => {
    const words = wordsOf(value)
    return (
      words.every((word) => known.has(word)) || (words.join('').length > 3 && joined.includes(words.join('')))
    )
  }
}

function silentLossesOf(record, codec, translated) {
  const reported = new Set()
  const report = (names) => {
    for (const name of names) reported.add(name)
  }
  const bytes = codec.encode([record], { onOmitted: report, onOmittedParts: report, onWarning() {} })
  const isWritten = finderIn(new TextDecoder().decode(bytes))
  return record.fields.filter(isDataField).flatMap(({ tag, subfields }) => {
    const meant = tag === '880' ? subfields.find(({ code }) => code === LINK)?.value.slice(0, 3) : tag
    return subfields
      .filter(({ code }) => code !== LINK && !reported.has(tag) && !reported.has(`${tag}$${code}`))
      .filter(({ code }) => !translated.some((pattern) => pattern.test(`${meant}$${code}`)))
      .filter(({ value }) => !isWritten(value.replace(PREFIX, '')))
      .map(({ code, value }) => [`${tag}$${code}`, value])
  })
}

test.each([
  ['dc', dublinCore],
  ['mods', mods],
  ['bibframe', bibframe],
])('%s writes or reports each subfield', (name, codec) => {
  const losses = new Map()
  records.forEach((record, index) => {
    for (const [part, value] of silentLossesOf(record, codec, TRANSLATED[name]))
      losses.set(part, [...(losses.get(part) ?? []), `record ${index + 1}: ${value.slice(0, 70)}`])
  })
  const lines = [...losses].map(([part, examples]) => `${part} (${examples.length}) ${examples[0]}`).sort()
  expect(records.length).toBeGreaterThan(0)
  expect(lines.length, `lost in silence:\n${lines.join('\n')}\n`).toBe(0)
})
