/** In lower case, and seen through .gz. */
export function extensionOf(path: string): string {
  return /(\.\w+?)(?:\.gz)?$/.exec(path.toLowerCase())?.[1] ?? ''
}
