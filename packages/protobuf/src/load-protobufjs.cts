// Loaded on first use. It is CommonJS, and `import` would have Node scan all its source at start-up.
let library: typeof import('protobufjs/minimal.js') | undefined

export = function loadProtobufJs(): typeof import('protobufjs/minimal.js') {
  library ??= require('protobufjs/minimal.js')
  return library!
}
