packages:
  - packages/*
  - apps/*
  - benchmarks
  - scripts
# BullMQ's optional native speed-up; it works without.
ignoredBuiltDependencies:
  - msgpackr-extract
