packages:
  - packages/*
  - benchmarks
  - examples/kafka
  - tests
  - web
allowBuilds:
  cbor-extract: false
  esbuild: false
  protobufjs: false
