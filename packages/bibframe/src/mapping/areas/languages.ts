import { isDataField } from '@mrrc/core'
import { add, addLink, BF, blank, codeOf, keyFor, LOC, labelOf, nodesOf, terms } from '../nodes.js'
import { type Draft, ofNode, place, type Rule } from '../rule.js'
import { fieldOf } from '../subfields.js'

const bf = terms(BF, 'language note Note accompaniedBy Work')
const CODES = `${LOC}languages/`
/** The subfields of 041 that give the language of a part. */
const PARTS: Record<string, string> = Object.fromEntries(
  Object.entries({ b: 'sum', d: 'stx', e: 'lib', f: 'toc', g: 'amt', h: 'otx', j: 'sub' }).map(
    ([code, name]) => [code, `${LOC}resourceComponents/${name}`],
  ),
)
const isCode = (text: string | undefined): text is string => /^[a-z]{3}$/.test(text ?? '')

function addTo041({ fields }: Draft, code: string, value: string): true {
  let field = fields.filter(isDataField).find(({ tag }) => tag === '041')
  if (!field) {
    field = { tag: '041', ind1: ' ', ind2: ' ', subfields: [] }
    fields.push(field)
  }
  field.subfields.push({ code, value })
  // The languages of the text come first.
  field.subfields.sort((a, b) => a.code.charCodeAt(0) - b.code.charCodeAt(0))
  return true
}

const readPart = ofNode((note, draft) => {
  const part = note.types.map((type) => keyFor(PARTS, type)).find(Boolean)
  const codes = nodesOf(note, bf.language).map(codeOf).filter(isCode)
  return part !== undefined && codes.length > 0 && codes.every((code) => addTo041(draft, part, code))
})

export const LANGUAGES: Rule[] = [
  {
    tags: '041',
    write({ subfields }, { work, fixed }) {
      const main = fixed.slice(35, 38)
      if (isCode(main)) addLink(work, bf.language, CODES + main)
      for (const { code, value } of subfields) {
        // Older records run several codes together.
        for (const language of /^(?:[a-z]{3})+/.exec(value.trim())?.[0].match(/.../g) ?? []) {
          if (code === 'a') addLink(work, bf.language, CODES + language)
          else if (PARTS[code]) {
            const isNote = code === 'h' || code === 'j'
            const note = blank(isNote ? bf.Note : bf.Work, PARTS[code])
            addLink(note, bf.language, CODES + language)
            add(work, isNote ? bf.note : bf.accompaniedBy, note)
          }
        }
      }
    },
    finish({ work, fixed }) {
      const main = fixed.slice(35, 38)
      if (isCode(main)) addLink(work, bf.language, CODES + main)
    },
    read: {
      [bf.language]: (value, draft) => {
        const code = codeOf(value)
        if (!isCode(code)) return fieldOf('546', '  ', ['a', labelOf(value)])
        if (draft.fixed[35] === '|') place(draft.fixed, 35, code)
        return nodesOf(draft.work, bf.language).length === 1 || addTo041(draft, 'a', code)
      },
      [bf.note]: readPart,
      [bf.accompaniedBy]: readPart,
    },
  },
]
