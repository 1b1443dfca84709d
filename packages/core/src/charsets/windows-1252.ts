/** Bytes 80-9F. The five that have no character stand for themselves, as in `TextDecoder`. */
export const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

export function windows1252Character(byte: number): string {
  return WINDOWS_1252_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte)
}
