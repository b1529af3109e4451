import { createHash } from "node:crypto";
import { librariesFor } from "../../engine/behaviour/libraries.js";
import { hashOfFile } from "../../host/handout/record.js";
import { compilerFile } from "../../host/load-compiler.js";
import type { Course } from "../../model/course.js";
import { encodePart, type GraderPart, PARTS_GLOBAL, SITE_PAGE, type SiteExercise } from "../../model/site.js";
import { html, Markup } from "../../report/markup.js";
import { readText } from "../../system/files.js";
import { NEEDS_SCRIPTS } from "../../wording/site.js";
import type { FileSet } from "../handout/file-set.js";
import { builtFile } from "./built-files.js";

/** The page, and all that it loads but for the lessons' pictures. */
export function siteFiles({ title, seed }: Course, published: readonly SiteExercise[]): FileSet {
  const files: FileSet = new Map([
    // Otherwise GitHub Pages would run the folder through Jekyll, if it is published from a branch.
    [".nojekyll", ""],
    ["LICENCES.txt", `${builtFile("LICENCES.txt")}\n${readText(compilerFile("LICENCES.txt"))}`],
  ]);
  /** Gives an address that changes with the file, so that no browser mixes two versions of the site. */
  function add(path: string, text: string): string {
    files.set(path, text);
    return `${path.split("/").map(encodeURIComponent).join("/")}?v=${hashOfFile(text)}`;
  }
  const addPart = (path: string, name: string, text: string): string =>
    add(path, `(self.${PARTS_GLOBAL} ??= {})[${JSON.stringify(name)}] = ${JSON.stringify(text)};\n`);

  const scripts = [...graderParts(published)].map(([name, text]) => [
    name,
    addPart(`grader/${name.replace(/\.\w+$/, "")}.js`, name, text),
  ]);
  const exercises = published.map(({ exercise: { id, folder } }) => ({ id, folder }));
  const course = encodePart({ title, seed, exercises, scripts: Object.fromEntries(scripts) });
  const firstScripts = [
    addPart("course.js", "course", course),
    ...published.map((each) => {
      const path = `exercises/${each.exercise.folder}`;
      return addPart(`${path}/exercise.js`, path, encodePart(each));
    }),
    add("grader/page.js", builtFile("page.js")),
  ];
  files.set(SITE_PAGE, page(title, add("grader/page.css", builtFile("page.css")), firstScripts));
  return files;
}

function graderParts(published: readonly SiteExercise[]): Map<GraderPart, string> {
  const choosesLibraries = published.some(({ exercise }) => exercise.compilerOptions.lib);
  const texts: GraderPart[] = ["core.json", "node.json", "vitest.txt"];
  if (choosesLibraries) texts.push("libs.json");
  const libraries = published.flatMap(({ exercise }) => Object.keys(librariesFor(exercise) ?? {}));
  texts.push(...libraries.map((name) => `${name}.txt` as GraderPart));
  const bundles: GraderPart[] = ["engine", "runner", "runner-frame"];
  return new Map([
    ...bundles.map((name) => [name, builtFile(`${name}.js`)] as const),
    ...texts.map((name) => [name, readText(compilerFile(name))] as const),
  ]);
}

/** The workers and the runners' frame inherit the policy, so none of them can make a request. */
function page(title: string, style: string, scripts: readonly string[]): string {
  const frameScript = createHash("sha256").update(builtFile("runner-frame.js")).digest("base64");
  const policy = [
    "default-src 'none'",
    `script-src 'self' file: 'unsafe-eval' 'sha256-${frameScript}'`,
    "worker-src blob:",
    // The editor writes its own styles.
    "style-src 'self' file: 'unsafe-inline'",
    "img-src 'self' file: data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return html`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policy.join("; "))}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${style}">
${scripts.map((address) => html`<script defer src="${address}"></script>\n`)}</head>
<body>
<noscript>${NEEDS_SCRIPTS}</noscript>
</body>
</html>
`.text;
}
