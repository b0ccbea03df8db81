packages:
  - packages/*
  - apps/*
  - benchmarks
  - scripts
# BullMQ's optional native speed-up; it works without.
ignoredBuiltDependencies:
  - msgpackr-extract
# Any pnpm 10 will do. Switching to the exact version in package.json fails behind a mirror that serves no signatures.
managePackageManagerVersions: false
