import { addNote, BF, LOC, labelOf } from '../nodes.js'
import type { Rule } from '../rule.js'
import { type Statement, statement } from '../statement.js'
import { fieldOf, joined } from '../subfields.js'

const NOTE = `${BF}note`
/** The subfields that hold text, not links and codes. */
const TEXT = '3abcdefghijklmnopqrstvxz'

/** The rule for a bf:Note of one `kind`. Without a kind it reads any note. */
function note(tags: string, on: 'work' | 'instance', kind?: string, indicators = '  '): Rule {
  const types = kind ? [`${LOC}mnotetype/${kind}`] : []
  return {
    tags,
    write: (field, description) => addNote(description[on], joined(field, TEXT), ...types),
    read: {
      [NOTE]: (value) =>
        types.every((type) => 'types' in value && value.types.includes(type)) &&
        fieldOf(tags.slice(0, 3), indicators, ['a', labelOf(value)]),
    },
  }
}

const prose = (tag: string, on: Statement['on'], property: string, type?: string, indicators = '  '): Rule =>
  statement({ tag, codes: 'abcdefgoprt', on, property, prose: true, indicators, ...(type && { type }) })

export const NOTES: Rule[] = [
  note('362', 'instance', 'number', '1 '),
  note('501', 'instance', 'with'),
  note('504', 'instance', 'biblio'),
  note('511', 'work', 'participants', '0 '),
  note('513', 'instance', 'report'),
  note('515', 'instance', 'issuance'),
  note('516', 'instance', 'computer'),
  note('524', 'instance', 'citeas'),
  note('525', 'work', 'suppl'),
  note('530', 'instance', 'addphys'),
  note('533', 'instance', 'repro'),
  note('534', 'instance', 'orig'),
  note('536', 'instance', 'fundinfo'),
  note('546', 'work', 'lang'),
  note('550', 'instance', 'issuing'),
  note('580', 'work', 'relnote'),
  note('588', 'instance', 'descsource'),
  note('500 507 510 514 535 544 545 547 555 556 581 585', 'instance'),
  prose('502', 'work', 'dissertation', 'Dissertation'),
  prose('505', 'work', 'tableOfContents', 'TableOfContents', '0 '),
  prose('506', 'instance', 'usageAndAccessPolicy', 'AccessPolicy'),
  prose('508', 'work', 'credits'),
  prose('518', 'work', 'capture', 'Capture'),
  prose('520', 'work', 'summary', 'Summary'),
  prose('521', 'work', 'intendedAudience', 'IntendedAudience'),
  prose('522', 'work', 'geographicCoverage', 'GeographicCoverage'),
  prose('538', 'instance', 'systemRequirement', 'SystemRequirement'),
  prose('540', 'instance', 'usageAndAccessPolicy', 'UsePolicy'),
  prose('586', 'work', 'awards'),
]
