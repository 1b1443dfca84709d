// Loaded on first use. It is CommonJS, and `import` would have Node scan all its source at start-up.
let library: typeof import('cbor-x/decode-no-eval') | undefined

export = function loadCborX(): typeof import('cbor-x/decode-no-eval') {
  library ??= require('cbor-x/decode-no-eval')
  return library!
}
