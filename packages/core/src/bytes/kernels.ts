const compiled = new Map<string, WebAssembly.Module>()

/** The exports of a new instance of a WebAssembly module, or undefined where it cannot run. */
export function instantiate<Exports>(base64: string): Exports | undefined {
  try {
    const module =
      compiled.get(base64) ??
      new WebAssembly.Module(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)))
    compiled.set(base64, module)
    return new WebAssembly.Instance(module).exports as Exports
  } catch {
    // A content security policy, --jitless or a cap on address space can each rule WebAssembly out.
    return undefined
  }
}
