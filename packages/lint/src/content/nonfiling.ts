import type { RecordKind } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import { isSurelyArticle, mayBeArticle } from './articles.js'
import type { Checks, Cursor, FieldCheck } from './cursor.js'

/** Spaces and punctuation, which do not file. Signs such as $ and # do. */
const MARKS = `[\\s"'‘’“”„«»‹›\\[\\]()¿¡.…*_–—-]*`
/** Any marks, the first word with the apostrophe or hyphen that ends it, and the marks before the next. */
const OPENING = new RegExp(`^(${MARKS})([\\p{L}\\p{M}]+(?:['’-]|(?= )))${MARKS}`, 'u')
/** The same in a title of ASCII that starts with a letter, where this is much quicker. */
const PLAIN_OPENING = /^()([A-Za-z]+(?:['-]|(?= )))[\s"'[\]().*_-]*/
/** A first word that is longer than any article. */
const LONG_WORD = /^[A-Za-z]{6}/
/** Marks that take the place of a count. */
const MARKED = /^(?:\x98|<<)/
/** These scripts join the article to its noun. */
const JOINED_ARTICLE = /^\P{L}*[\p{Script=Arabic}\p{Script=Hebrew}]/u
const MAX_COUNT = 9

/** What the indicator should be, if `count` does not fit. Each diacritic counts as a character. */
function expectedCount(value: string, count: number, language: string, isAscii: boolean): string | undefined {
  if (count === 0 && (LONG_WORD.test(value) || MARKED.test(value))) return undefined
  const isPlain = isAscii && /^[A-Za-z]/.test(value)
  const title = isPlain ? value : value.normalize('NFD').replaceAll('’', "'")
  const [opening = '', before = '', word = ''] = (isPlain ? PLAIN_OPENING : OPENING).exec(title) ?? []
  const rest = title.slice(opening.length)
  const isArticle = rest !== '' && opening.length <= MAX_COUNT
  const forArticle = (): string => `${opening.length}, for ${quote(opening.normalize())}`
  if (count === 0)
    return isArticle && isSurelyArticle(word, rest, title.slice(before.length), language)
      ? forArticle()
      : undefined
  if (
    (!isPlain && (MARKED.test(title) || JOINED_ARTICLE.test(title))) ||
    (opening.length > MAX_COUNT && mayBeArticle(word))
  )
    return undefined
  // An alif or an ayn after the article may be counted with it.
  const fits = count === opening.length || (count === opening.length + 1 && /^[ʻʼʾʿ]/.test(rest))
  const isLatin = /[a-z]/i.test(word)
  if (fits && isArticle && (mayBeArticle(word) || !isLatin)) return undefined
  if (isArticle && mayBeArticle(word)) return `${forArticle()}, if that is an article, or else 0`
  return '0, or the length of an initial article with the spaces and punctuation around it'
}

function nonfiling(which: 1 | 2, languageOf = (field: Cursor): string => field.language): FieldCheck {
  const check: FieldCheck = (field) => {
    const count = field.indicator(which).charCodeAt(0) - 0x30
    const at = field.find('a')
    if (count < 0 || count > MAX_COUNT || at < 0) return
    const title = field.value(at)
    const expected = expectedCount(title, count, languageOf(field), field.isPlain)
    if (expected === undefined) return
    const message = `indicator ${which} skips ${count} of the characters of ${quote(title)}; expected ${expected}`
    field.report('nonfilingCount', message, 'a')
  }
  check.watches = 'a'
  check.passes = 'title'
  check.nonfiling = which
  return check
}

function languageOfTranslation(field: Cursor): string {
  const at = field.find('y')
  return at < 0 ? '' : field.value(at)
}

export function nonfilingChecks(kind: RecordKind): Checks {
  if (kind === 'holdings') return []
  if (kind === 'authority') return [['130 430 530 672 673', nonfiling(2)]]
  return [
    ['130 630 730 740', nonfiling(1)],
    ['222 240 243 245 440 830', nonfiling(2)],
    ['242', nonfiling(2, languageOfTranslation)],
  ]
}
