packages:
  - packages/*
  - benchmarks
  - tests
  - web
allowBuilds:
  cbor-extract: false
  esbuild: false
