import { buildSync } from "esbuild";

buildSync({ entryPoints: ["grader/src/testing.ts"], outdir: "grader/dist", bundle: true, format: "esm" });
