import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Stands in for system/installation.ts, so that source run by a test finds the built styles and script.
export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

export const buildInfo = () => JSON.parse(readFileSync(join(DIST, "build.json"), "utf8"));
