packages:
  - packages/*
  - benchmarks
  - tests
allowBuilds:
  cbor-extract: false
  esbuild: false
