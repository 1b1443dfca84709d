const words = (list: string): Set<string> => new Set(list.split(' '))

/** By language: the articles that seldom begin a title as another word. An elided one ends in its apostrophe. */
const SURE: Record<string, string> = {
  ara: 'al- el-',
  cat: "el els l' la les un una",
  dut: 'de een het',
  eng: 'a an the',
  fre: "l' la le les un une",
  ger: 'das dem den der die ein eine einem einen einer eines',
  glg: 'unha',
  heb: 'ha- he-',
  hun: 'a az egy',
  ita: "gl' gli i il l' la le lo un un' una uno",
  mlt: 'il- l-',
  nor: 'en et',
  dan: 'en et',
  por: 'as o os um uma',
  spa: 'el la las los un una',
  swe: 'en ett',
}
const BY_LANGUAGE = new Map(Object.entries(SURE).map(([language, list]) => [language, words(list)]))

/** These give themselves away in a record of any language, when a small letter follows. */
const DISTINCT = words("das der ein eine el gli het il l' la las le les los uma un una une")

/** Every word that is an article somewhere, without diacritics, apostrophes or hyphens. */
const POSSIBLE = words(
  [
    ...Object.values(SURE).map((list) => list.replace(/['-]/g, '')),
    'ad am ang ar at az bat bir d da dat dei dene des det di dos dy e eene ei eit eyn eyne',
    'gl h hai heis hen hena henas hi hin hina hinar hinir hinn hinna hinnar hinni hins hinu hinum ho hoi',
    'ih in ka ke lh lhi li lis lou lu mga mia n na nga nje ny s sa t ta te tis to ton tou',
    'ul unas unes unos uns us y ye yn yr',
  ].join(' '),
)

/** Names and phrases that file under what looks like an article. */
const NOT_AN_ARTICLE = new RegExp(
  `^(?:${[
    "a (?:[&+=-]|(?:and|is|or|to|[b-z] [b-z]|la|cappella|fortiori|posteriori|priori|quoi|rebours|travers)(?![\\w-])|isn't|l')",
    'an (?:das|de[mnr]|die|eine[mnr]?) ',
    'el (?:alamein|cajon|dorado|greco|nin\\p{M}?o|paso|salvador)\\b',
    'la (?:crosse|habana|jolla|nin\\p{M}?a|paz|plata|rioja|rochelle|salle|fontaine)\\b',
    'las (?:casas|cruces|palmas|vegas)\\b',
    'los (?:alamos|a\\p{M}?ngeles)\\b',
    'le (?:corbusier|havre|mans)\\b',
    'de (?:facto|jure)\\b',
    'un[oae]? (?:de|des|di|dei)\\b',
    'en (?:route|masse)\\b',
  ].join('|')})`,
  'iu',
)

/** Whether `word`, which begins `title` and comes before `rest`, is an article beyond reasonable doubt. */
export function isSurelyArticle(word: string, rest: string, title: string, language: string): boolean {
  const article = word.toLowerCase()
  const isListed =
    BY_LANGUAGE.get(language)?.has(article) ||
    (article === 'the' && language !== 'vie') ||
    (DISTINCT.has(article) && language === 'eng' && /^\p{Ll}/u.test(rest))
  // Capitals in a title that is not all capitals are an abbreviation, as in "UN peacekeeping".
  if (!isListed || (/^\p{Lu}{2}/u.test(word) && /\p{Ll}/u.test(rest))) return false
  return !NOT_AN_ARTICLE.test(title)
}

export function mayBeArticle(word: string): boolean {
  return POSSIBLE.has(word.toLowerCase().replace(/[^a-z]/g, ''))
}
