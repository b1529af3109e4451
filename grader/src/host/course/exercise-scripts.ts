/** For an exercise's package.json. Without the loop's own, `pnpm watch` and `pnpm reset` would run Unix programs there. */
export function loopScripts(id: string, program = "typegrade"): Record<string, string> {
  const name = /^[\w.-]+$/.test(id) ? id : JSON.stringify(id);
  return {
    test: `${program} test ${name}`,
    watch: `${program} watch`,
    hint: `${program} hint`,
    reset: `${program} reset`,
    start: `${program} run`,
  };
}
