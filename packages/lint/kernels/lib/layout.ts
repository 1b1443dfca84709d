// What the kernel and src/sieve/ agree on. It is both TypeScript and AssemblyScript.

/** Where the parts of one tag's table start. The first three have a byte of flags for each byte of a record. */
export enum Table {
  codes = 0,
  indicator1 = 256,
  indicator2 = 512,
  flags = 768,
  requiredCodes = 769,
  size = 770,
}

export enum Tag {
  written = 1,
  allowed = 2,
  single = 4,
  required = 8,
  mainEntry = 16,
  /** A control field that may hold any text. */
  open = 32,
}

export enum Code {
  allowed = 1,
  single = 2,
  required = 4,
  /** A rule of content must look at the field. */
  watched = 8,
  /** The same, unless the value is plainly one of these. */
  url = 16,
  language = 32,
  title = 64,
}

export enum Indicator {
  allowed = 1,
  needsSource = 2,
  barsSource = 4,
  /** It counts non-filing characters, and is not 0. */
  skips = 8,
}

export enum Verdict {
  passed = -1,
  doubtful = -2,
}
