const CLUTTER =
  /(?:^|\/)(?:__MACOSX\/|\.[^./][^/]*(?:\/|$)|(?:_SUCCESS|_(?:common_)?metadata|Thumbs\.db|desktop\.ini)$)/i
const PAPERS =
  /(?:^|\/)(?:(?:read[ _-]?me|licen[cs]e|copying|notice|changelog|changes|manifest|(?:md5|sha\d*)sums?)(?:[ _-][^/.]*)?(?:\.(?:te?xt|1st))?|[^/]*\.(?:md|rst|md5|sha\d*|crc|sig|asc|log|xsd|xslt?|dtd))$/i

/** A note, for the hidden files that systems leave in folders and archives. */
export function noteOnClutter(name: string): string | undefined {
  return CLUTTER.test(name) ? 'skipped a hidden or system file' : undefined
}

/** Whether the name is that of a readme, a checksum or the like. */
export function isNamedAsPaper(name: string): boolean {
  return PAPERS.test(name)
}
