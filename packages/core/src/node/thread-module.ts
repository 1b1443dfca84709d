import { pathToFileURL } from 'node:url'
import { quote } from '../errors.js'

/** Code that each thread loads for itself. */
export interface ThreadModule {
  /** A path or a file URL. Its default export is called with `data`, once on each thread. */
  module: string | URL
  /** It is cloned for each thread. */
  data?: unknown
  /** True if its work costs little more than a copy. ISO 2709 input then starts no workers on two cores. */
  isQuick?: boolean
  /** True if it never spreads a record, clones it or puts it in a Proxy. Such records are cheaper to make. */
  takesBareRecords?: boolean
}

/** The same module, in a form that can be cloned and that any thread can import. */
export function resolveModule(source: ThreadModule): ThreadModule {
  const module = source?.module
  if (typeof module !== 'string' && !(module instanceof URL))
    throw new TypeError(`expected a function or { module, data }, found ${quote(source)}`)
  const isUrl = module instanceof URL || /^(?:file|data):/.test(module)
  return { ...source, module: isUrl ? String(module) : pathToFileURL(module).href }
}

export async function importDefault<Export>({ module }: ThreadModule, shape: string): Promise<Export> {
  const { default: exported } = await import(String(module))
  if (typeof exported === 'function') return exported
  throw new TypeError(`${module} must have a function as its default export: ${shape}`)
}
