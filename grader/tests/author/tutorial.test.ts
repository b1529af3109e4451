import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { edited, ROOT, readFiles, tempFolder, writeFiles } from "../support/files.js";
import { run } from "../support/run.js";

const PAGE = readFileSync(join(ROOT, "docs", "writing-exercises.md"), "utf8");
const FILE_OR_BLOCK = /^(?:Write|In) `(.+)`:$|^```(\w+)\n([\s\S]*?)^```$/gm;

/** What npm would install: the manifest and the files that it lists. */
function install(folder) {
  const { files } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const home = join(folder, "node_modules", "typegrade");
  for (const path of ["package.json", ...files.filter((each) => existsSync(join(ROOT, each)))]) {
    const filter = (source) => !source.endsWith("node_modules");
    cpSync(join(ROOT, path), join(home, path), { recursive: true, filter });
  }
  return home;
}

function patched(text, diff) {
  const side = (dropped) =>
    diff
      .split("\n")
      .filter((line) => !line.startsWith(dropped))
      .map((line) => line.slice(1))
      .join("\n");
  return edited(text, side("+"), () => side("-"));
}

test("the tutorial works as it is written, in an empty folder with only the installed package", async () => {
  const cwd = join(tempFolder(readFiles(join(ROOT, "examples", "jest-assignment"))), "course");
  const home = install(cwd);
  const shipped = readFiles(join(home, "exercises"));
  const squeezed = (text) => text.replace(/\s+/g, " ").trim();
  let [file, output, linesSeen] = ["", "", 0];

  async function type(line) {
    const [program, second, ...words] = line.split(" ");
    // install() has done this, with no registry.
    if (program === "npm") return;
    expect([program, second]).toEqual(["npx", "typegrade"]);
    const bin = join(home, "grader", "bin", "typegrade.js");
    const { code, stdout, stderr } = await run(process.execPath, [bin, ...words], { cwd });
    output += stdout + stderr;
    // The page shows one refusal on purpose.
    expect(code, `${line}\n${output}`).toBe(stderr.includes('"refuses a blank name" belongs') ? 2 : 0);
  }

  for (const [, path, kind, body] of PAGE.matchAll(FILE_OR_BLOCK)) {
    const lines = body?.trimEnd().split("\n");
    if (path) file = path;
    else if (kind === "ts") writeFiles(cwd, { [file]: body });
    else if (kind === "diff")
      writeFiles(cwd, { [file]: patched(readFileSync(join(cwd, file), "utf8"), body) });
    else if (kind === "sh") {
      output = "";
      for (const line of lines) await type(line);
    } else {
      for (const line of lines) expect(squeezed(output)).toContain(squeezed(line));
      linesSeen += lines.length;
    }
  }
  expect(linesSeen).toBeGreaterThan(4);
  expect(readFiles(join(home, "exercises"))).toEqual(shipped);
});
