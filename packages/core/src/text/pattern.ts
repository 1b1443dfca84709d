/** Unicode mode has \p{...} but refuses harmless escapes such as \-, so it is only the first choice. */
export function compilePattern(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, `${flags}u`)
  } catch {
    return new RegExp(source, flags)
  }
}
