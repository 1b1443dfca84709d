/** The object that names a union's branch. */
const BRANCH = String.raw`\s*(?:\{\s*"[\w.]+"\s*:\s*)?`
/** What only the other shapes of JSON have: their indicators, or a control field with a value of its own. */
const OTHER_SHAPE = String.raw`"ind1"|"00\d"\s*(?::|,\s*"(?:value|data|content)")`

/** Avro's JSON is told from the other shapes by a control field: a blank indicator, and then an empty code. */
export const AVRO_JSON_SIGNATURE: RegExp = new RegExp(
  String.raw`^\s*\{(?:(?!${OTHER_SHAPE})[\s\S])*?"indicator2"\s*:${BRANCH}" "[\s}]*,\s*` +
    String.raw`"subfields"\s*:${BRANCH}\[${BRANCH}\{\s*"code"\s*:${BRANCH}""`,
)
