packages:
  - packages/*
  - demo
  - demo/storybook
  - e2e
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - rs-module-lexer
