import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
export const BUILD: string = join(ROOT, "grader", "build");
export const SOURCE: string = join(ROOT, "grader", "src");
export const DIST: string = join(ROOT, "grader", "dist");
