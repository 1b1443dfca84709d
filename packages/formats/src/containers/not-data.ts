const CLUTTER = /(?:^|\/)(?:(?:__MACOSX|_temporary)\/|\.[^./][^/]*(?:\/|$)|(?:Thumbs\.db|desktop\.ini)$)/i
/** What Spark, Hadoop and Dask leave in every sound data set. */
const MARKERS = /(?:^|\/)(?:_SUCCESS|_(?:common_)?metadata|_(?:started|committed)_\d+|\.[^/]*\.crc)$/
const PAPERS =
  /(?:^|\/)(?:(?:read[ _-]?me|licen[cs]e|copying|notice|changelog|changes|manifest|(?:md5|sha\d*)sums?)(?:[ _-][^/.]*)?(?:\.(?:te?xt|1st))?|[^/]*\.(?:md|rst|md5|sha\d*|crc|sig|asc|log|xsd|xslt?|dtd))$/i

/** A note, for the hidden files that systems leave in folders and archives. It is empty if not worth telling. */
export function noteOnClutter(name: string): string | undefined {
  if (MARKERS.test(name)) return ''
  return CLUTTER.test(name) ? 'skipped a hidden or system file' : undefined
}

/** Whether the name is that of a readme, a checksum or the like. */
export function isNamedAsPaper(name: string): boolean {
  return PAPERS.test(name)
}
