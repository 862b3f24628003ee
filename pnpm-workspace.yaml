packages:
  - packages/*
  - demo
  - demo/storybook
  - e2e
  - e2e/bench
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - rs-module-lexer
