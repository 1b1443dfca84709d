export type Library = typeof import('parquet-wasm/esm')

let loading: Promise<Library> | undefined

/** The WebAssembly is 5 MB, so it is loaded on first use. */
export function loadLibrary(): Promise<Library> {
  loading ??= import('parquet-wasm').then(async (module: { default?: unknown }) => {
    // The browser's build must fetch its WebAssembly. Node's has done so by now.
    if (typeof module.default === 'function') await module.default()
    return module as Library
  })
  loading.catch(() => {
    loading = undefined
  })
  return loading
}
