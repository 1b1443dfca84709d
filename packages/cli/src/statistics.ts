export interface Use {
  /** Records that have it. */
  records: number
  occurrences: number
}

export interface Summary {
  records: number
  types: Record<string, number>
  encodings: Record<string, number>
  /** Lists, because an object would put tags such as 245 before 001. */
  fields: (Use & { tag: string; subfields: (Use & { code: string })[] })[]
}

/** Stands in place of a subfield's code. */
export const FIELD_ITSELF = -1

/** What one batch of records adds. */
export interface Counts {
  types: Map<string, number>
  encodings: Map<string, number>
  uses: [tag: string, codePoint: number, records: number, occurrences: number][]
}

export async function summarize(batches: AsyncIterable<Counts>): Promise<Summary> {
  const summary: Summary = { records: 0, types: {}, encodings: {}, fields: [] }
  const fields = new Map<string, Map<number, Use>>()
  for await (const counts of batches) {
    for (const kind of ['types', 'encodings'] as const)
      for (const [name, count] of counts[kind]) summary[kind][name] = (summary[kind][name] ?? 0) + count
    for (const [tag, code, records, occurrences] of counts.uses) {
      const codes = fields.get(tag) ?? fields.set(tag, new Map()).get(tag)!
      const use = codes.get(code) ?? codes.set(code, { records: 0, occurrences: 0 }).get(code)!
      use.records += records
      use.occurrences += occurrences
    }
  }
  const sorted = <Key, Value>(map: Map<Key, Value>): [Key, Value][] =>
    [...map].sort(([left], [right]) => (left < right ? -1 : 1))
  for (const kind of ['types', 'encodings'] as const)
    summary[kind] = Object.fromEntries(sorted(new Map(Object.entries(summary[kind]))))
  summary.records = Object.values(summary.types).reduce((sum, count) => sum + count, 0)
  summary.fields = sorted(fields).map(([tag, codes]) => ({
    tag,
    ...codes.get(FIELD_ITSELF)!,
    subfields: sorted(codes)
      .filter(([code]) => code !== FIELD_ITSELF)
      .map(([code, use]) => ({ code: String.fromCodePoint(code), ...use })),
  }))
  return summary
}
