import { FORMATS, type FormatEntry } from '@mrrc/formats'

/** Avro's library needs Node. */
export const BROWSER_FORMATS: readonly FormatEntry[] = FORMATS.filter(({ name }) => !name.startsWith('avro'))
