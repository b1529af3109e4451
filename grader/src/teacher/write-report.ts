import { join } from "node:path";
import { type FixedParts, type ReportedClass, reportPage } from "../report/report-page.js";
import { writeWhole } from "../system/files.js";
import { readAsset } from "./page-assets.js";
import { OUT_FILES } from "./results/out-folder.js";

export function writeReport(reported: ReportedClass, out: string, fixed?: FixedParts): void {
  const assets = { style: readAsset("report.css"), script: readAsset("report.js") };
  writeWhole(join(out, OUT_FILES.report), reportPage(reported, assets, fixed));
}
