import type { Host } from "../../src/engine/host.js";

export const runTsd: Host["runTsd"];
/** The whole of ts-morph, for a rubric that imports it. */
export function morph(): unknown;
