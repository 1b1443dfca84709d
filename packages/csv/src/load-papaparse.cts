// Loaded on first use. It is CommonJS, and `import` would have Node scan all its source at start-up.
let library: typeof import('papaparse') | undefined

export = function loadPapaParse(): typeof import('papaparse') {
  library ??= require('papaparse')
  return library!
}
