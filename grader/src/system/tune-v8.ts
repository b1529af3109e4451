import { setFlagsFromString } from "node:v8";

/** V8 optimises a function after it has run this much. Only Node 20's has the flag. */
export function optimisingAfter(bytecodeBytes: number): string[] {
  return process.versions.v8.startsWith("11.") ? [`--interrupt-budget=${bytecodeBytes}`] : [];
}

/** For a process that runs the compiler. V8 accepts a code cache only under the flags that it was made with. */
export function tuneV8(): void {
  // No limit on inlining is lowered here: V8 aborts if one changes under a function that it is optimising.
  const flags = [
    // Nearly all that the compiler allocates as it starts stays alive, so collecting it early is wasted work.
    "--semi-space-growth-factor=16",
    // One answer is marked before optimising most functions could pay.
    ...optimisingAfter(400_000),
  ];
  for (const flag of flags) setFlagsFromString(flag);
}
