import { fileURLToPath } from "node:url";

// Stands in for system/installation.ts, so that source run by a test finds the built styles and script.
export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
