// The MARC code lists. The copies of the country and area lists do not mark what is discontinued, so that is said here.

/** @import { AvramCode } from '../src/avram/schema.js' */

const DISCONTINUED_COUNTRIES = `ac air ajr bwr cn cp cs cz err ge gn gsr hk iu iw jn kgr kzr lir ln lvr mh mvr na nm pt
  rur ry sb sk sv tar tkr tt ui uik uk unr ur us uzr vn vs wb xi xxr ys yu`

const DISCONTINUED_AREAS = `a-hk a-mh a-ok a-pt a-sk a-vn a-vs a-ys cm cr e-ur-ai e-ur-aj e-ur-bw e-ur-er e-ur-gs e-ur-kg
  e-ur-kz e-ur-li e-ur-lv e-ur-mv e-ur-ru e-ur-ta e-ur-tk e-ur-un e-ur-uz e-url ei et f-by f-if nwga nwgs nwsb nwvr
  pocp pogn pory posc posn t-ay awiu awiw awiy e-uro e-urv n-usw nwbc v`

const NEWER_AREAS = [
  ['e-gg', 'Guernsey'],
  ['e-im', 'Isle of Man'],
  ['e-je', 'Jersey'],
]

/** @param {string[][]} rows Code and name. @param {string} discontinued @returns {Record<string, AvramCode>} */
function listOf(rows, discontinued) {
  const old = new Set(discontinued.split(/\s+/))
  return Object.fromEntries(
    rows.map(([code = '', label]) => [code, { label, ...(old.has(code) && { deprecated: true }) }]),
  )
}

/** @param {string} yaml */
const yamlRows = (yaml) =>
  [...yaml.matchAll(/^'(.+?)': ['"](.*)['"]\s*$/gm)].map(([, code = '', name = '']) => [
    code,
    name.replaceAll("''", "'"),
  ])

/** @param {(name: string) => string} read Gives a source file's text. */
export function codeLists(read) {
  const languages = [
    ...read('languages.lc.xml').matchAll(/<name[^>]*>([^<]*)<\/name>\s*<code([^>]*)>(\w+)</g),
  ]
  const relators = read('relators.tsv').trim().split(/\r?\n/).slice(1)
  return {
    languages: listOf(
      languages.map(([, name = '', , code = '']) => [code, name.replace(/\s+/g, ' ')]),
      languages.flatMap(([, , status, code]) => (status?.includes('obsolete') ? [code] : [])).join(' '),
    ),
    countries: listOf(yamlRows(read('countries.yaml')), DISCONTINUED_COUNTRIES),
    areas: listOf([...yamlRows(read('geographic-areas.yaml')), ...NEWER_AREAS], DISCONTINUED_AREAS),
    relators: listOf(
      relators.map((row) => row.split('\t')).map(([, code = '', term = '']) => [code, term]),
      '',
    ),
  }
}
