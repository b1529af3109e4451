import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Asset } from "../report/document.js";
import { Markup } from "../report/markup.js";
import { DIST } from "../system/installation.js";

export function readAsset(
  name: "report.js" | "report.css" | "review.js" | "review.css" | "feedback.css",
): Asset {
  const code = readFileSync(join(DIST, "page", name), "utf8").trim();
  return {
    code: new Markup(code),
    allowance: `'sha256-${createHash("sha256").update(code).digest("base64")}'`,
  };
}
