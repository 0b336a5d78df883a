packages:
  - packages/*
onlyBuiltDependencies:
  - bun
  - esbuild
