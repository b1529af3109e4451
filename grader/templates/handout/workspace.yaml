packages:
  - exercises/*

# The grader needs no package. It installs the editor's itself, and checks the work even if that fails.
verifyDepsBeforeRun: false

# Plain folders in place of pnpm's many links, which a zip would follow again and again.
nodeLinker: hoisted
hoistWorkspacePackages: false

# A first run should end with the lesson, and not with advice to install something else.
updateNotifier: false

# esbuild's binary comes in a package of its own; its install script has nothing to do.
# pnpm 10 reads the first setting, and later versions the second.
ignoredBuiltDependencies:
  - esbuild
allowBuilds:
  esbuild: false
