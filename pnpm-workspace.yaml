packages:
  - packages/*
  - demo
  - e2e
onlyBuiltDependencies:
  - esbuild
