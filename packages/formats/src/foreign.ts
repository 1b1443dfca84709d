// What people take for MARC and we do not read, so that a refusal can name it.
import { asSignatureText } from './signature-text.js'
import { OFFICE_PART, WORKBOOK_SIGNATURE, zipOpeningWith } from './workbook-signature.js'

export interface ForeignFormat {
  /** Completes "this is ...". */
  name: string
  /** Whether it is made for people to look at, and so is plainly no file of records. */
  isDocument: boolean
  advice: string
}

interface Entry extends ForeignFormat {
  /** Tested on the start of the input, which has one character for each byte. */
  signature: RegExp
}

const ASK_FOR_MARC = 'ask its source for MARC 21, as ISO 2709 or MARCXML'
const convertWith = (tool: string): string => `${ASK_FOR_MARC}, or map it to MARC with ${tool}`
const pipeFrom = (command: string): string => `unpack it first, or pipe it in from "${command}"`

const data = (name: string, signature: RegExp, advice: string): Entry => ({
  name,
  signature,
  advice,
  isDocument: false,
})
const document = (name: string, signature: RegExp, advice = ASK_FOR_MARC): Entry => ({
  name,
  signature,
  advice,
  isDocument: true,
})

const SAVE_AGAIN = 'if it has a row for each subfield, save it as .xlsx with no password, or as CSV in UTF-8'

/** The first that fits is the one. */
const FOREIGN_FORMATS: readonly Entry[] = [
  data('MAB2', /^\s*(?:### )?[\d ]{5}[a-z]M2\.0/, convertWith('Catmandu::MAB2')),
  data(
    'MAB2 in XML',
    /^(?=\s*<).*?<(?:\w+:)?datensatz\s[^<>]*mabVersion=["']/s,
    convertWith('Catmandu::MAB2'),
  ),
  data(
    'normalised PICA+',
    /^[\s\x1d\x1e]*[012]\d\d[A-Z@](?:\/\d{2,3})? \x1f\w/,
    convertWith('Catmandu::PICA'),
  ),
  data(
    'plain PICA+',
    /^\s*(?:SET: [^\n]*\n\s*(?:Eingabe: [^\n]*\n\s*)?)?[012]\d\d[A-Z@](?:\/\d{2,3})? (?:\$|\xc6\x92|\x83|\x9f)\w/,
    convertWith('Catmandu::PICA'),
  ),
  data(
    'PICA+ in XML',
    /^(?=\s*<).*?<(?:\w+:)?(?:datafield\s+(?:occurrence="\d*"\s+)?tag|tag\s+id)=["'][012]\d\d[A-Z@]["']/s,
    convertWith('Catmandu::PICA'),
  ),
  data(
    'MicroLIF',
    /^\s*(?:\S[^\r\n]{0,200}[\r\n]+)?LDR(?:\d{5}[^\r\n]{0,30}[\r\n]+\w{3}|[^\r\n]{5,24}\^[\r\n]+\d{3}\S[^\r\n]*\^[\r\n])/,
    `${ASK_FOR_MARC}, or convert it with Perl's MARC::File::MicroLIF`,
  ),
  data(
    "SirsiDynix Symphony's flat format",
    /^\s*\*\*\* DOCUMENT BOUNDARY \*\*\*/,
    'export the records again as MARC, with "catalogdump -om"',
  ),
  data(
    "ISO 2709 with Solr's escapes (#30;) in place of its separators",
    /^\s*\d{5}.{19}(?:\w{3}\d{9})+#30;/,
    'replace #29;, #30; and #31; with the bytes 1D, 1E and 1F',
  ),
  data(
    'ISO 2709 with escapes (\\u001e or &#30;) in place of its separators',
    /^\s*\d{5}.{19}(?:\w{3}\d{9})+(?:\\u001e|\\x1e|&#30;|&#x1e;)/i,
    'undo the escapes with a parser of the JSON or XML that it was cut from',
  ),
  data('a bzip2 file', /^BZh[1-9](?:1AY&SY|\x17rE8P\x90)/, pipeFrom('bzip2 -dc')),
  data('an xz file', /^\xfd7zXZ\0/, pipeFrom('xz -dc')),
  data('a Zstandard file', /^\x28\xb5\x2f\xfd/, pipeFrom('zstd -dc')),
  data('a 7z archive', /^7z\xbc\xaf\x27\x1c/, 'unpack it first'),
  data('a RAR archive', /^Rar!\x1a\x07/, 'unpack it first'),
  data('an SQLite database', /^SQLite format 3\0/, 'export the records from the program that made it'),
  document('a PDF', /^\s*%PDF-\d/),
  document(
    'an HTML page',
    /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--(?:[^-]|-(?!->)){0,4000}-->\s*){0,20}<(?:!doctype\s+html|html|head|body|h1)[\s>]/i,
    'a server may have sent an error or a login page in place of the records; open it in a browser to see',
  ),
  document('a Word document', zipOpeningWith(OFFICE_PART, 'word/document')),
  document('an Office document', zipOpeningWith(OFFICE_PART)),
  document('an OpenDocument file', zipOpeningWith('mimetypeapplication/vnd\\.oasis'), SAVE_AGAIN),
  document(
    'an Excel or Word file of the older kind, or an encrypted one',
    /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/,
    SAVE_AGAIN,
  ),
  document('an RTF document', /^\{\\rtf1/, 'if it shows records, save it as plain text'),
  document('an image', /^(?:\x89PNG\r\n|\xff\xd8\xff[\xc0-\xfe]|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP)/s),
]

/** A server may print a page of warnings before its records, and the readers look past that. */
const SIGN_OF_MARC =
  /\w{3}\d{9}\x1e|<(?:[\w.-]+:)?(?:leader>|(?:control|data)field\s[^<>]*tag=["']\w{3}["']|oai_marc[\s>]|mods[\s>])/

/** What the start of a file shows it to be, if that is something we know and do not read. */
export function foreignFormatOf(head: Uint8Array): ForeignFormat | undefined {
  const text = asSignatureText(head)
  const entry = FOREIGN_FORMATS.find(({ signature }) => signature.test(text))
  if (!entry || SIGN_OF_MARC.test(text) || WORKBOOK_SIGNATURE.test(text)) return undefined
  const { name, isDocument, advice } = entry
  return { name, isDocument, advice }
}
