export { CR, DOLLAR, LF, SPACE } from '../aleph/syntax.js'

export const LEADER_LENGTH = 24
/** A tag and its space. */
export const CONTENT_AT = 4

/** Indentation and the quotation marks of mail. */
export const MARGIN = /^[ \t>]*/
/** A leader without a label. Its length may be blank, and its line may be damaged. */
const BARE_LEADER =
  /(?:\d{5}(?:[a-zA-Z][a-zA-Z ]| [a-z]).{3}\d.{5,15}|\d{5}.{5}\d\d.{12}|[ ^]{5}[a-z ][a-z].{3}\d\d.{8}45.{1,2}) *$/
const LEADER_LINE = new RegExp(`^([ \\t>]*?)(?:LDR(?: |$)|LEADER |${BARE_LEADER.source})`, 's')

/** What stands before the leader or its label, or undefined if this line is no leader. */
export const marginOfLeader = (text: string): string | undefined => LEADER_LINE.exec(text)?.[1]

/** Letter tags are capitals, or are followed by subfields: "the end" is a wrapped line. */
export const FIELD_LINE = /^(?:\d{3}(?: |$)|[\dA-Z]{3} |[!-~]{3} ..(?: \$. | ‡|\$[a-z\d]))/s

/** What yaz-marcdump says about its input, on lines of their own among the fields. */
export const REMARK =
  /^(?:<!-- .* -->|\((?:Separator but|No separator|Directory offset|Base address|(?:Record|Indicator|Identifier) length|Length (?:data entry|starting|implementation)|Tag: |subfield: |controlfield:|Missing FS|Warning: ).*\))$/
/** Those of its -p and -v flags, which report no fault. */
export const ROUTINE_REMARK =
  /^<!-- Record \d+ offset|^\([A-Za-z ]+ {2}\d+\)$|^\((?:Tag|subfield|controlfield):|: Tag .{3}, length/
