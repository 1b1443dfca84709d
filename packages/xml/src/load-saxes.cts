// Loaded on first use. It is CommonJS, and `import` would have Node scan all its source at start-up.
let library: typeof import('saxes') | undefined

export = function loadSaxes(): typeof import('saxes') {
  library ??= require('saxes')
  return library!
}
