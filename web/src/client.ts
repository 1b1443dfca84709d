import type { Call, Input, Output, Progress, Reply, Request } from './protocol.js'

/** The end of a call that a newer one of the same name, another file or a change to the records made pointless. */
export class Cancelled extends Error {}

interface Waiting {
  resolve(output: never): void
  reject(error: Error): void
  onProgress: ((progress: Progress) => void) | undefined
}

const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' })
const waiting = new Map<number, Waiting>()
let lastId = 0

worker.addEventListener('message', ({ data: reply }: MessageEvent<Reply>) => {
  const caller = waiting.get(reply.id)
  if (reply.kind === 'progress') return caller?.onProgress?.(reply.progress)
  waiting.delete(reply.id)
  if (reply.kind === 'done') caller?.resolve(reply.output as never)
  else caller?.reject(reply.kind === 'failed' ? new Error(reply.message) : new Cancelled())
})

worker.addEventListener('error', ({ message }) => {
  for (const { reject } of waiting.values())
    reject(new Error(message || 'the page could not start its worker'))
  waiting.clear()
})

/** Asks the worker. It rejects with `Cancelled`, or with an error whose message is for the user. */
export function call<Name extends Call>(
  name: Name,
  input: Input<Name>,
  onProgress?: (progress: Progress) => void,
): Promise<Output<Name>> {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, { resolve, reject, onProgress })
    worker.postMessage({ id: lastId, name, input } satisfies Request)
  })
}
