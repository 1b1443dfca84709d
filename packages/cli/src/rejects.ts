import type { MarcError } from '@mrrc/core'
import { writeOutput } from '@mrrc/core/node'

/** The file named by --rejects. Like any output, it appears only when the job is done. */
export class RejectsFile {
  /** Rejected records that came with no bytes of their own, as those of a table do. */
  missed = 0
  #header: Uint8Array = new Uint8Array(0)
  #waiting: Uint8Array[] = []
  #state: 'open' | 'done' | 'abandoned' = 'open'
  #wake = (): void => {}
  #writing: Promise<void> = Promise.resolve()

  /** Fails now, not after the job, if the file cannot be written. */
  static async open(path: string): Promise<RejectsFile> {
    const file = new RejectsFile()
    await new Promise<void>((opened, failed) => {
      file.#writing = writeOutput(path, file.#chunks(opened))
      file.#writing.catch(failed)
    })
    return file
  }

  add({ raw, rawHeader, line }: MarcError): void {
    if (!raw) {
      this.missed++
      return
    }
    if (rawHeader && Buffer.compare(rawHeader, this.#header) !== 0) {
      this.#header = rawHeader
      this.#waiting.push(rawHeader)
    }
    this.#waiting.push(raw)
    // A record of a text format may end without its line.
    if (line !== undefined && raw.at(-1) !== 0x0a) this.#waiting.push(Uint8Array.of(0x0a))
    this.#wake()
  }

  save(): Promise<void> {
    return this.#close('done')
  }

  /** Leaves an old file as it was, unless this one has been saved. */
  abandon(): Promise<void> {
    return this.#close('abandoned').catch(() => {})
  }

  #close(state: 'done' | 'abandoned'): Promise<void> {
    if (this.#state === 'open') this.#state = state
    this.#wake()
    return this.#writing
  }

  async *#chunks(onOpen: () => void): AsyncGenerator<Uint8Array> {
    onOpen()
    while (this.#state === 'open' || this.#waiting.length > 0) {
      if (this.#waiting.length > 0) yield Buffer.concat(this.#waiting.splice(0))
      else {
        await new Promise<void>((resolve) => {
          this.#wake = resolve
        })
      }
    }
    if (this.#state === 'abandoned') throw new Error('the job failed')
  }
}
