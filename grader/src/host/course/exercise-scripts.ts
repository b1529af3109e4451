/** For an exercise's package.json. Without the loop's own, `pnpm watch` and `pnpm reset` would run Unix programs there. */
export function loopScripts(id: string): Record<string, string> {
  return {
    test: `typegrade test ${/^[\w.-]+$/.test(id) ? id : JSON.stringify(id)}`,
    watch: "typegrade watch",
    hint: "typegrade hint",
    reset: "typegrade reset",
  };
}
