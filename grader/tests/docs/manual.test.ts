import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { createProgram } from "../../src/cli/program.js";
import { ROOT } from "../support/files.js";

vi.mock("../../src/system/installation.js", () => import("../support/as-built.js"));

const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", "CONTRIBUTING.md", ...docs.map((name) => `docs/${name}`)];
const { scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

const CODE_BLOCK = /^```.*?^```/gms;
const OWN_COMMANDS_OF_PNPM = ["pack", "install", "run"];
const read = (path) => readFileSync(path, "utf8");

/** As GitHub makes them from the headings. */
function anchorsOf(path) {
  const headings = read(path)
    .replace(CODE_BLOCK, "")
    .matchAll(/^#+ (.*)$/gm);
  return [...headings].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split("#");
  const target = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

/** The script, if there is none of that name, or else the flags that its command does not take. */
function unknownWords(script, rest) {
  if (OWN_COMMANDS_OF_PNPM.includes(script)) return [];
  if (!scripts[script]) return [script];
  const program = createProgram();
  const command = program.commands.find((each) => scripts[script].endsWith(`typegrade.js ${each.name()}`));
  if (!command) return [];
  const known = [...program.options, ...command.options].map(({ long }) => long);
  const flags = rest.match(/(?<= )--[a-z-]+/g) ?? [];
  return flags.filter((flag) => flag !== "--help" && !known.includes(flag));
}

describe.each(pages)("%s", (page) => {
  const text = read(join(ROOT, page));

  test("links only to files and headings that exist", () => {
    const prose = text.replace(CODE_BLOCK, "");
    const links = [...prose.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
    expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
  });

  test("shows only scripts and flags that exist", () => {
    const commands = [...text.matchAll(/npx --yes pnpm@10 ([a-z:]+)([^`#\n]*)/g)];
    expect(commands.flatMap(([, script, rest]) => unknownWords(script, rest))).toEqual([]);
  });
});

test("the README lists every page", () => {
  const readme = read(join(ROOT, "README.md"));
  expect(docs.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});

test("every command has a script, which is how the manual spells it", () => {
  const names = createProgram().commands.map((command) => command.name());
  const hasScript = (name) => Object.values(scripts).includes(`node grader/bin/typegrade.js ${name}`);
  expect(names.filter((name) => !hasScript(name))).toEqual([]);
});
