// A sound codec that owes nothing to core: JSON lines, plain objects, its own error class and no options.
class Refusal extends Error {}

const RULES = {
  leader: (leader) => /^[ -~]{24}$/.test(leader),
  tag: (tag) => /^\w{3}$/.test(tag),
  indicator: (indicator) => /^[ -~]$/.test(indicator),
  value: (value) => typeof value === 'string' && value.isWellFormed(),
}

/** `rules` replaces some of the checks, and `side` confines that to encode or decode. */
export function stranger({ rules = {}, side, fatal = true, ignoreTail = false, Thrown = Refusal } = {}) {
  const checker = (name) => (record) => {
    const rule = side && side !== name ? RULES : { ...RULES, ...rules }
    const isSound = ({ tag, value, ind1, ind2, subfields }) =>
      rule.tag(tag) &&
      (subfields
        ? [ind1, ind2].every(rule.indicator) && subfields.every((each) => rule.value(each.value))
        : rule.value(value))
    if (!rule.leader(record.leader) || !record.fields.every(isSound)) throw new Thrown('bad record')
    return { leader: record.leader, fields: record.fields }
  }
  const text = (bytes) => {
    try {
      return new TextDecoder('utf-8', { fatal }).decode(bytes)
    } catch {
      throw new Refusal('bad UTF-8')
    }
  }
  return {
    name: 'stranger',
    encode: (records) =>
      new TextEncoder().encode(
        records
          .map(checker('encode'))
          .map((record) => `${JSON.stringify(record)}\n`)
          .join(''),
      ),
    decode(bytes) {
      const lines = text(bytes).split('\n')
      if (ignoreTail) lines.pop()
      return lines
        .filter(Boolean)
        .map((line) => JSON.parse(line))
        .map(checker('decode'))
    },
  }
}
