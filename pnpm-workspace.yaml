packages:
  - exercises/*

# Any script installs first, so one command works from a fresh clone.
verifyDepsBeforeRun: install

# esbuild's binary comes in a package of its own; its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
# The same, as pnpm 11 and later say it.
allowBuilds:
  esbuild: false

updateNotifier: false
