packages:
  - exercises/*

# Any script installs first, so one command works from a fresh clone.
verifyDepsBeforeRun: install

# A first run should end with the lesson, and not with advice to install something else.
updateNotifier: false

# esbuild's binary comes in a package of its own; its install script has nothing to do.
# pnpm 10 reads the first setting, and later versions the second.
ignoredBuiltDependencies:
  - esbuild
allowBuilds:
  esbuild: false
