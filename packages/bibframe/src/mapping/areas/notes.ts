import { materialsOf, withMaterials } from '../applies-to.js'
import {
  add,
  addLink,
  BF,
  blank,
  keyFor,
  LABEL,
  LOC,
  labelled,
  labelOf,
  nodesOf,
  terms,
  textOf,
  textsOf,
} from '../nodes.js'
import { ofNode, type Rule } from '../rule.js'
import { type Statement, statement } from '../statement.js'
import { all, fieldOf, joined, phrase } from '../subfields.js'
import { vocabulary } from '../vocabularies.js'

const bf = terms(
  BF,
  'note Note notation Notation dissertation Dissertation degree grantingInstitution Agent date tableOfContents TableOfContents status supplementaryContent collectionArrangement CollectionArrangement collectionOrganization pattern hierarchicalLevel',
)
const CITATION = 'http://id.loc.gov/ontologies/bflc/citation'
const KINDS = `${LOC}mnotetype/`
/** The subfields that hold text, not links and codes. */
const TEXT = 'abcdefghijklmnopqrstvxz'
/** The words that a tag and its first indicator stand for. */
const LEADS: Record<string, string> = {
  5111: 'Cast: ',
  5880: 'Description based on: ',
  5881: 'Latest issue consulted: ',
}
/** The first indicator of 505. */
const COMPLETENESS = vocabulary('mstatus', '1=incmp 2=part')

/** The rule for a bf:Note of one `kind`. Without a kind it reads any note. */
function note(tags: string, on: 'work' | 'instance', kind?: string, indicators = '  ', codes = TEXT): Rule {
  const types = kind ? [KINDS + kind] : []
  return {
    tags,
    write(field, description) {
      const text = joined(field, codes)
      const lead = LEADS[field.tag + field.ind1]
      const label = text && lead && !text.startsWith(lead.slice(0, -2)) ? lead + text : text
      const node = labelled(label, bf.Note, ...types)
      if (node && field.tag === '510') add(node, CITATION, phrase(field, 'c'))
      add(description[on], bf.note, withMaterials(node, field))
    },
    read: {
      [bf.note](value) {
        const label = labelOf(value)
        if (!label || !types.every((type) => 'types' in value && value.types.includes(type))) return undefined
        const tag = tags.slice(0, 3)
        for (const ind1 of '01') {
          const lead = LEADS[tag + ind1]
          if (lead && label.startsWith(lead))
            return fieldOf(tag, `${ind1} `, materialsOf(value), ['a', label.slice(lead.length)])
        }
        const citation = tag === '510' && 'types' in value ? textOf(value, CITATION) : undefined
        return fieldOf(tag, citation ? '4 ' : indicators, materialsOf(value), ['a', label], ['c', citation])
      },
    },
  }
}

const prose = (tag: string, on: Statement['on'], property: string, type?: string): Rule =>
  statement({ tag, codes: 'abcdefgoprt', on, property, prose: true, ...(type && { type }) })

export const NOTES: Rule[] = [
  note('362', 'instance', 'number', '1 '),
  note('501', 'instance', 'with'),
  note('504', 'instance', 'biblio'),
  note('508', 'work', 'credits'),
  note('510', 'instance', 'refcitation', '3 ', 'abx'),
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
  note('544', 'instance', 'related'),
  note('545', 'instance', 'biogdata'),
  note('546', 'work', 'lang', '  ', 'a'),
  note('550', 'instance', 'issuing'),
  note('555', 'instance', 'finding'),
  note('563', 'instance', 'binding'),
  note('580', 'work', 'relnote'),
  note('583', 'instance', 'action', '  ', 'abcdefhijklnoz'),
  note('586', 'work', 'award'),
  note('588', 'instance', 'descsource'),
  note('500 514 535 547 556 581 585', 'instance'),
  prose('506', 'instance', 'usageAndAccessPolicy', 'AccessPolicy'),
  prose('520', 'work', 'summary', 'Summary'),
  prose('521', 'work', 'intendedAudience', 'IntendedAudience'),
  prose('522', 'work', 'geographicCoverage', 'GeographicCoverage'),
  prose('538', 'instance', 'systemRequirement', 'SystemRequirement'),
  prose('540', 'instance', 'usageAndAccessPolicy', 'UsePolicy'),
  prose('561', 'instance', 'custodialHistory'),
  {
    read: {
      [`${BF}credits`]: (value) => fieldOf('508', '  ', ['a', labelOf(value)]),
      [`${BF}awards`]: (value) => fieldOf('586', '  ', ['a', labelOf(value)]),
      [bf.supplementaryContent]: (value) =>
        ('text' in value || nodesOf(value, `${BF}electronicLocator`).length === 0) &&
        fieldOf('504', '  ', ['a', labelOf(value)]),
    },
  },
  {
    tags: '546',
    write(field, { work }) {
      for (const text of all(field, 'b'))
        add(work, bf.notation, withMaterials(labelled(text, bf.Notation), field))
    },
    read: {
      [bf.notation]: (value) =>
        Boolean(labelOf(value)) && fieldOf('546', '  ', materialsOf(value), ['b', labelOf(value)]),
    },
  },
  {
    tags: '505',
    write(field, { work }) {
      const contents = labelled(joined(field, 'agrt'), bf.TableOfContents)
      if (contents) addLink(contents, bf.status, COMPLETENESS[field.ind1])
      add(work, bf.tableOfContents, contents)
    },
    read: {
      [bf.tableOfContents](value) {
        const status = 'text' in value ? undefined : keyFor(COMPLETENESS, nodesOf(value, bf.status)[0]?.iri)
        return fieldOf('505', `${status ?? 0} `, ['a', labelOf(value)])
      },
    },
  },
  {
    tags: '502',
    write(field, { work }) {
      const node = add(
        add(blank(bf.Dissertation), LABEL, joined(field, 'ago')),
        bf.degree,
        joined(field, 'b'),
      )
      add(
        add(node, bf.grantingInstitution, labelled(phrase(field, 'c'), bf.Agent)),
        bf.date,
        phrase(field, 'd'),
      )
      if (node.properties.length > 0) add(work, bf.dissertation, node)
    },
    read: {
      [bf.dissertation]: (value) =>
        'text' in value
          ? fieldOf('502', '  ', ['a', value.text])
          : fieldOf(
              '502',
              '  ',
              ['a', labelOf(value)],
              ['b', textOf(value, bf.degree)],
              ['c', textOf(value, bf.grantingInstitution)],
              ['d', textOf(value, bf.date)],
            ),
    },
  },
  {
    tags: '351',
    write(field, { work }) {
      const node = blank(bf.CollectionArrangement)
      for (const text of all(field, 'a')) add(node, bf.collectionOrganization, text)
      for (const text of all(field, 'b')) add(node, bf.pattern, text)
      add(node, bf.hierarchicalLevel, joined(field, 'c'))
      if (node.properties.length > 0) add(work, bf.collectionArrangement, withMaterials(node, field))
    },
    read: {
      [bf.collectionArrangement]: ofNode((node) =>
        fieldOf(
          '351',
          '  ',
          materialsOf(node),
          ['c', textOf(node, bf.hierarchicalLevel)],
          ['a', textsOf(node, bf.collectionOrganization)],
          ['b', textsOf(node, bf.pattern)],
        ),
      ),
    },
  },
]
