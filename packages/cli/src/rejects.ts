import { writeOutput } from '@mrrc/core/node'

/** The file named by --rejects. Like any output, it appears only when the job is done. */
export class RejectsFile {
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

  add(raw: Uint8Array): void {
    this.#waiting.push(raw)
    this.#wake()
  }

  async close(keep: boolean): Promise<void> {
    this.#state = keep ? 'done' : 'abandoned'
    this.#wake()
    await (keep ? this.#writing : this.#writing.catch(() => {}))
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
