// Signatures of the formats with a field on each line. Pasted text may start with other lines.

/** A system number, a tag and indicators. Aleph's has nine digits, and Alma's is longer. */
export const ALEPH_PREFIX = String.raw`\d{9,20} [\dA-Za-z]{3}[^\r\n]{2} `
const SHORT_ALEPH_PREFIX = String.raw`\d{1,8} [\dA-Z]{3}[^\r\n]{2} L `

export const ALEPH_SIGNATURE: RegExp = new RegExp(`^(?:${ALEPH_PREFIX}|${SHORT_ALEPH_PREFIX})`, 'm')

const NAMED_LEADER = String.raw`(?:LDR|LEADER)(?: [^\r\n]{20}|(?: [^\r\n]*)?\r?\n\w{3} )`
/** YAZ may put remarks in brackets after it. */
const BARE_LEADER = String.raw`[\d ^]{5}[a-zA-Z ^]{2}[^\r\n]{3}[\d ^]{7}[^\r\n]{3,8}\r?\n(?:\w{3} |\(|\s*(?![^]))`
/** The second delimiter is the double dagger, in UTF-8. */
const DATA_FIELD = String.raw`\d{3} [\d _#\\]{2} ?(?:\$|\xe2\x80\xa1)[a-z\d]`
/** A note in ISO 2709 could quote such a line, and then its field terminator follows. */
const OUTSIDE_ISO_FIELD = String.raw`(?![^\x1e]{0,9999}\x1e)`

export const LINE_SIGNATURE: RegExp = new RegExp(
  `^(?=${NAMED_LEADER}|${BARE_LEADER}|${DATA_FIELD})${OUTSIDE_ISO_FIELD}`,
  'm',
)
