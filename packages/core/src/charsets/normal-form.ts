// The engine puts marks in order by insertion, which is quadratic. Long runs are sorted here first.
const LONG_RUN = 32
/** The engine is quick enough on this much, whatever it holds. */
const SHORT_TEXT = 256
const MARKS = /* @__PURE__ */ new RegExp(`\\p{M}{${LONG_RUN}}`, 'gu')
const NO_MARK = /\P{M}/gu

/** As `text.normalize`, in time that grows with the text's length alone. */
export function normalizeText(text: string, form: 'NFC' | 'NFD'): string {
  // ASCII is in every form, and finding that out is much cheaper than normalising it.
  if (!/[^\0-\x7f]/.test(text)) return text
  if (text.length <= SHORT_TEXT) return text.normalize(form)
  let sorted = ''
  let done = 0
  MARKS.lastIndex = 0
  for (let run = MARKS.exec(text); run; run = MARKS.exec(text)) {
    NO_MARK.lastIndex = run.index
    const end = NO_MARK.exec(text)?.index ?? text.length
    sorted += text.slice(done, run.index) + sortMarks(text.slice(run.index, end))
    MARKS.lastIndex = done = end
  }
  return (sorted + text.slice(done)).normalize(form)
}

/** Canonical ordering (Unicode, section 3.11): a stable sort by class, which no mark of class 0 is moved across. */
function sortMarks(run: string): string {
  let sorted = ''
  const waiting = new Map<string, string>()
  const flush = (): void => {
    for (const sample of [...waiting.keys()].sort((one, other) => (swaps(one, other) ? 1 : -1)))
      sorted += waiting.get(sample)
    waiting.clear()
  }
  for (const written of run) {
    for (const [mark, sample] of partsOf(written)) {
      if (sample === undefined) {
        flush()
        sorted += mark
      } else waiting.set(sample, (waiting.get(sample) ?? '') + mark)
    }
  }
  flush()
  return sorted
}

/** A mark, and the one that stands for its class; undefined for class 0. */
type Part = [mark: string, sample: string | undefined]

const parts = new Map<string, Part[]>()
const samples: string[] = []

const swaps = (first: string, second: string): boolean => (first + second).normalize('NFD') !== first + second

/** JavaScript does not tell a mark's class, but shows it by how it orders pairs. */
function partsOf(written: string): Part[] {
  let known = parts.get(written)
  if (!known) {
    known = Array.from(written.normalize('NFD'), (mark): Part => {
      // These two have the highest class and the lowest but 0.
      if (!swaps('\u0345', mark) && !swaps(mark, '\u0334')) return [mark, undefined]
      const sample = samples.find((other) => !swaps(mark, other) && !swaps(other, mark))
      if (sample === undefined) samples.push(mark)
      return [mark, sample ?? mark]
    })
    parts.set(written, known)
  }
  return known
}
