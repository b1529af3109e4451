// Editors find the exercises' tests through this file. It also serves `vitest run` in an exercise's folder.
export default {
  test: { include: ["**/{tests,hidden}/**/*.test.ts", "**/src/**/*.test.ts"] },
};
