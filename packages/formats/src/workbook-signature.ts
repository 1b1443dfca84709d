/** Office files are zips. Only the first member counts, since an archive of records may also hold one. */
export const zipOpeningWith = (member: string, holding = ''): RegExp =>
  new RegExp(`^PK\\x03\\x04.{26}(?=${member})${holding && `.*?${holding}`}`, 's')

export const OFFICE_PART = String.raw`\[Content_Types\]\.xml|_rels/|docProps/|(?:xl|word|ppt)/(?:_rels/|[\w/]+\.xml)`

export const WORKBOOK_SIGNATURE = zipOpeningWith(OFFICE_PART, String.raw`xl/[\w/]+\.(?:xml|bin)`)
