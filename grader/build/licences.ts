import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.js";

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Bundling copies our code and our libraries, so the licences of both travel with the bundle. */
export function writeLicences(target: string, bundledFiles: readonly string[]): void {
  const folders = new Set(bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
  });
  const own = `typegrade (MIT)\n\n${readFileSync(join(ROOT, "LICENSE"), "utf8")}`;
  writeFileSync(target, [own, ...notices.sort()].join(`\n${"=".repeat(80)}\n`));
}
