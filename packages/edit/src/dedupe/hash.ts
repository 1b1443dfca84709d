const C1 = 0x239b961b
const C2 = 0xab0e9789
const C3 = 0x38b34ae5
const C4 = 0xa1e38b93

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits))

/** Two UTF-16 units, with zeros past the end. */
function wordAt(text: string, at: number): number {
  if (at >= text.length) return 0
  return at + 1 < text.length ? text.charCodeAt(at) | (text.charCodeAt(at + 1) << 16) : text.charCodeAt(at)
}

function avalanche(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b)
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35)
  return twice ^ (twice >>> 16)
}

/** Puts 128 bits in `hash`, mixed as in MurmurHash3. A browser's own digests are async, and slow on short texts. */
export function hashText(text: string, seed: number, hash: Int32Array): void {
  let a = seed
  let b = seed
  let c = seed
  let d = seed
  for (let at = 0; at < text.length; at += 8) {
    a ^= Math.imul(rotate(Math.imul(wordAt(text, at), C1), 15), C2)
    a = (Math.imul(rotate(a, 19) + b, 5) + 0x561ccd1b) | 0
    b ^= Math.imul(rotate(Math.imul(wordAt(text, at + 2), C2), 16), C3)
    b = (Math.imul(rotate(b, 17) + c, 5) + 0x0bcaa747) | 0
    c ^= Math.imul(rotate(Math.imul(wordAt(text, at + 4), C3), 17), C4)
    c = (Math.imul(rotate(c, 15) + d, 5) + 0x96cd1c35) | 0
    d ^= Math.imul(rotate(Math.imul(wordAt(text, at + 6), C4), 18), C1)
    d = (Math.imul(rotate(d, 13) + a, 5) + 0x32ac3b17) | 0
  }
  a = ((a ^ text.length) + b + c + d) | 0
  b = avalanche((b + a) | 0)
  c = avalanche((c + a) | 0)
  d = avalanche((d + a) | 0)
  a = (avalanche(a) + b + c + d) | 0
  hash[0] = a
  hash[1] = b + a
  hash[2] = c + a
  hash[3] = d + a
}
