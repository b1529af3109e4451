import { defineConfig } from "vitest/config";

// Kept out of the repository's root, where the exercises' own vitest runs would find it.
export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: ["tests/support/build-first.ts"],
    reporters: ["default", "./tests/support/count-reporter.ts"],
    // The tests mostly wait for the command, so vitest need not keep a core for itself.
    maxWorkers: "100%",
    // In Node 20, a race in V8's inliner can crash a worker. The command under test does not get this flag.
    execArgv: ["--no-turbo-inlining"],
    // Only a guard against hangs: most tests start the real command, and no test is about speed.
    testTimeout: 400_000,
    hookTimeout: 400_000,
  },
});
