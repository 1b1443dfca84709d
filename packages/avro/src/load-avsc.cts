// Loaded on first use. It is CommonJS, and `import` would have Node scan all its source at start-up.
let library: typeof import('avsc') | undefined

export = function loadAvsc(): typeof import('avsc') {
  library ??= require('avsc')
  return library!
}
