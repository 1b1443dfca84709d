// The fields 340 to 353, whose subfields are each a class of value.
import { trimPunctuation } from '@mrrc/core'
import { materialsOf, withMaterials } from '../applies-to.js'
import { add, addLink, BF, codeOf, LOC, labelled, labelOf } from '../nodes.js'
import { ofNode, type Rule } from '../rule.js'
import { all, fieldOf } from '../subfields.js'
import { termFor, termLabel } from '../vocabularies.js'

/** By field and property: the subfield, its class, and the vocabulary of its terms. */
const FIELDS: [tag: string, property: string, subfields: string, on?: 'work'][] = [
  ['340', 'baseMaterial', 'a BaseMaterial mmaterial'],
  ['340', 'appliedMaterial', 'c AppliedMaterial'],
  ['340', 'productionMethod', 'd ProductionMethod'],
  ['340', 'mount', 'e Mount'],
  ['340', 'reductionRatio', 'f ReductionRatio mreductionratio'],
  ['340', 'colorContent', 'g ColorContent mcolor'],
  ['340', 'generation', 'j Generation mgeneration'],
  ['340', 'layout', 'k Layout'],
  ['340', 'binding', 'l Binding'],
  ['340', 'bookFormat', 'm BookFormat'],
  ['340', 'fontSize', 'n FontSize'],
  ['340', 'polarity', 'o Polarity mpolarity'],
  ['340', 'illustrativeContent', 'p Illustration', 'work'],
  [
    '344',
    'soundCharacteristic',
    'a RecordingMethod mrectype, b RecordingMedium mrecmedium, c PlayingSpeed mplayspeed, d GrooveCharacteristic mgroove, e TrackConfig, f TapeConfig mtapeconfig, g PlaybackChannels mplayback, h PlaybackCharacteristic mspecplayback, j CaptureStorage mcapturestorage',
  ],
  ['344', 'soundContent', 'i SoundContent msoundcontent'],
  ['345', 'projectionCharacteristic', 'a PresentationFormat, b ProjectionSpeed'],
  ['345', 'aspectRatio', 'cd AspectRatio', 'work'],
  ['346', 'videoCharacteristic', 'a VideoFormat mvidformat, b BroadcastStandard mbroadstd'],
  [
    '347',
    'digitalCharacteristic',
    'a FileType mfiletype, b EncodingFormat mencformat, c FileSize, d Resolution, e RegionalEncoding mregencoding, f EncodedBitrate',
  ],
  ['348', 'musicFormat', 'a MusicFormat mmusicformat', 'work'],
  ['348', 'notation', 'c MusicNotation mmusnotation', 'work'],
  ['352', 'digitalCharacteristic', 'a CartographicDataType, b CartographicObjectType'],
]

function characteristic(tag: string, property: string, subfield: string, on: 'work' | 'instance'): Rule {
  const [code = '', name, vocabulary] = subfield.split(' ')
  const predicate = BF + property
  const type = BF + name
  const base = `${LOC}${vocabulary}/`
  return {
    tags: tag,
    write(field, description) {
      for (const text of all(field, code)) {
        const label = trimPunctuation(text)
        const iri = vocabulary && termFor(vocabulary, label)
        if (iri) addLink(description[on], predicate, iri)
        else add(description[on], predicate, withMaterials(labelled(label, type), field))
      }
    },
    read: {
      [predicate](value) {
        if ('text' in value) return fieldOf(tag, '  ', [code[0]!, value.text])
        const { iri, types } = value
        const isTerm = iri?.startsWith(LOC) && vocabulary
        if (
          isTerm ? !iri?.startsWith(base) && !types.includes(type) : types.length > 0 && !types.includes(type)
        )
          return undefined
        const label = labelOf(value) ?? termLabel(iri)
        if (!label || (!vocabulary && termLabel(iri))) return undefined
        return fieldOf(tag, '  ', materialsOf(value), [code[0]!, label], ['0', labelOf(value) && iri])
      },
    },
  }
}

export const CHARACTERISTICS: Rule[] = [
  ...FIELDS.flatMap(([tag, property, subfields, on]) =>
    subfields.split(', ').map((subfield) => characteristic(tag, property, subfield, on ?? 'instance')),
  ),
  {
    tags: '380',
    write(field, { work }) {
      for (const form of all(field, 'a'))
        add(work, `${BF}genreForm`, labelled(trimPunctuation(form), `${BF}GenreForm`))
    },
  },
  {
    read: {
      [`${BF}supplementaryContent`]: ofNode(
        (node) =>
          node.iri?.startsWith(`${LOC}msupplcont/`) &&
          fieldOf('353', '  ', ['a', labelOf(node)], ['b', codeOf(node)], ['0', node.iri]),
      ),
    },
  },
]
