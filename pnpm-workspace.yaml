packages:
  - packages/*
  - demo
  - e2e
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - rs-module-lexer
