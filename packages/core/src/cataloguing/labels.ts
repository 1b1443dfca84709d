// What a summary of a file calls its records and their encodings.
import { leaderOf } from './leader.js'

const ENCODING_NAMES: Record<string, string> = {
  utf8: 'UTF-8',
  marc8: 'MARC-8',
  iso5426: 'ISO 5426',
  unicode: 'Unicode',
}

export function labelOfEncoding(encoding: string): string {
  return ENCODING_NAMES[encoding] ?? encoding
}

export function labelOfType(leader: string): string {
  const { typeName = 'unknown', material } = leaderOf({ leader })
  return material === 'continuingResource' ? 'continuing resource' : material === 'book' ? 'book' : typeName
}
