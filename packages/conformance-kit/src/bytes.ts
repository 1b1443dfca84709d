export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text)
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0))
  let at = 0
  for (const chunk of chunks) {
    whole.set(chunk, at)
    at += chunk.length
  }
  return whole
}

export function commonLength(one: Uint8Array, other: Uint8Array): number {
  let length = 0
  while (length < one.length && one[length] === other[length]) length++
  return length
}

export function isWhiteSpace(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0d)
}

/** Overwrites every occurrence, since a format may hold a value twice, as in Parquet's statistics. */
export function overwriteAll(bytes: Uint8Array, marker: Uint8Array, replacement: Uint8Array): Uint8Array {
  const copy = new Uint8Array(bytes)
  for (let at = 0; at + marker.length <= bytes.length; at++) {
    if (marker.every((byte, index) => bytes[at + index] === byte)) copy.set(replacement, at)
  }
  return copy
}
