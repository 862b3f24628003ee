packages:
  - packages/*
  - demo
  - demo/site
  - demo/storybook
  - e2e
  - e2e/bench
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - rs-module-lexer
