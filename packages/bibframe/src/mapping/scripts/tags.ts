// How a script is named: in a language tag, and in $6.
import type { DataField } from '@mrrc/core'

const NOT_LATIN = /[^\P{L}\p{sc=Latn}\p{sc=Zyyy}]/u
const SCRIPTS =
  'Hang Hira Kana Hani Arab Hebr Cyrl Grek Armn Geor Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr Ethi Syrc Thaa Mong Cher Cans Copt Tfng Nkoo Yiii Bopo'
    .split(' ')
    .map((code) => ({ code, pattern: new RegExp(`\\p{sc=${code}}`, 'u') }))
/** MARC 21 has codes of its own for the scripts of MARC-8, and takes ISO 15924 for the rest. */
const LINK_CODES: Record<string, string> = {
  Hang: '$1',
  Hira: '$1',
  Kana: '$1',
  Hani: '$1',
  Arab: '(3/r',
  Hebr: '(2/r',
  Cyrl: '(N',
  Grek: '(S',
  Latn: '(B',
  Syrc: 'Syrc/r',
  Thaa: 'Thaa/r',
  Nkoo: 'Nkoo/r',
}
/** Japanese and Korean each mix scripts, and have one name for the mixture. */
const MIXTURES: Record<string, string> = {
  Hang: 'Kore',
  Hira: 'Jpan',
  Kana: 'Jpan',
  'ja-Hani': 'Jpan',
  'ko-Hani': 'Kore',
}
const languages = new Map<string, string>()

export const isLatin = (text: string): boolean => !NOT_LATIN.test(text)

/** The ISO 15924 code. Any other script outweighs Latin, which is mixed into all of them. */
export function scriptOf({ subfields }: DataField): string {
  const text = subfields.map(({ value }) => value).join('')
  return isLatin(text) ? 'Latn' : (SCRIPTS.find(({ pattern }) => pattern.test(text))?.code ?? 'Zyyy')
}

/** What follows the occurrence in the $6 of an 880. */
export function linkCodeOf(field: DataField): string {
  const script = scriptOf(field)
  return LINK_CODES[script] ?? script
}

/** Such as `zh-hani`, from a MARC language code and the field's text. */
export function languageTagOf(field: DataField, marcLanguage: string): string {
  const code = /^[a-z]{3}$/.test(marcLanguage) ? marcLanguage : 'und'
  if (!languages.has(code)) languages.set(code, Intl.getCanonicalLocales(code)[0]!.split('-')[0]!)
  const [language, script] = [languages.get(code), scriptOf(field)]
  return `${language}-${MIXTURES[`${language}-${script}`] ?? MIXTURES[script] ?? script}`.toLowerCase()
}

/** The script that a language tag names, in lower case. */
export const scriptInTag = (language: string | undefined): string | undefined =>
  language && /^[a-z]+-([a-z]{4})(?:-|$)/.exec(language.toLowerCase())?.[1]
