import { join } from "node:path";
import type { Results } from "../model/result.js";
import { reportPage } from "../report/report-page.js";
import { writeWhole } from "../system/files.js";
import { readAsset } from "./page-assets.js";

export function writeReport(results: Results, outFolder: string): void {
  const page = reportPage(results, readAsset("report.css"), readAsset("report.js"));
  writeWhole(join(outFolder, "report.html"), page);
}
