import { join } from "node:path";
import { build } from "esbuild";
import { DIST, ROOT } from "./paths.js";

const PAGE = join(ROOT, "grader", "page");

/** The script and styles that go inside report.html, review and the feedback pages. Returns the files that went in. */
export async function buildPage(): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [
      { in: join(PAGE, "main.ts"), out: "report" },
      { in: join(PAGE, "styles", "report.css"), out: "report" },
      { in: join(PAGE, "review", "main.ts"), out: "review" },
      { in: join(PAGE, "styles", "review.css"), out: "review" },
      { in: join(PAGE, "styles", "feedback.css"), out: "feedback" },
    ],
    outdir: join(DIST, "page"),
    bundle: true,
    minify: true,
    format: "iife",
    target: ["chrome100", "firefox100", "safari15.4"],
    legalComments: "none",
    logLevel: "error",
    metafile: true,
  });
  return Object.keys(metafile.inputs).map((input) => join(ROOT, input));
}
