// Apart from load-protobufjs.cts, because ProtoJSON needs reflection, which is slow to load.
export = function loadProtoJson(): {
  reflection: typeof import('protobufjs/light.js')
  protojson: typeof import('protobufjs/ext/protojson.js')
} {
  return { reflection: require('protobufjs/light.js'), protojson: require('protobufjs/ext/protojson.js') }
}
