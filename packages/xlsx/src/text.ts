// Excel spells a character that XML cannot hold as _x000D_, and an underscore that would start that as _x005F_.

const SPECIAL = /[&<>\0-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[\da-fA-F]{4})/g
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

export function escapeText(text: string): string {
  return text.replace(
    SPECIAL,
    (character) =>
      ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )
}

export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  )
}

/** Gathers a plain or rich string, without the phonetic runs that gloss Japanese. */
export class StringBuilder {
  #text = ''
  #run: string | undefined

  open(name: string, parent: string | undefined): void {
    if (name === 't' && parent !== 'rPh') this.#run = ''
  }

  add(text: string): void {
    if (this.#run !== undefined) this.#run += text
  }

  close(): void {
    if (this.#run !== undefined) this.#text += unescapeText(this.#run)
    this.#run = undefined
  }

  take(): string {
    const text = this.#text
    this.#text = ''
    return text
  }
}
