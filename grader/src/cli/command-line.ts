import { delimiter, dirname, join, parse, resolve, sep } from "node:path";
import { readText } from "../system/files.js";
import { PACKAGE_ROOT } from "../system/installation.js";
import { npmProgram, shellWord } from "../terminal/shell.js";
import { isOwnScript, RUNS_TYPEGRADE, shownPath } from "./user-folder.js";

/** A command that this user can paste, in the way that they started this one. Give each word unquoted. */
export function commandLine(...words: string[]): string {
  const quoted = words.map((word) => shellWord(word));
  return ((isOwnScript() && throughScript(quoted)) || [launcher(), ...quoted]).join(" ");
}

/** The package manager whose script is running, as its user types it. */
export function packageManager(): string {
  const { npm_config_user_agent: agent = "", npm_execpath: program = "" } = process.env;
  if (!isPnpm(agent)) return npmProgram("npm");
  if (isInNpxCache(program)) return `${npmProgram("npx")} --yes pnpm@10`;
  return program.endsWith(".exe") ? "pnpm" : npmProgram("pnpm");
}

export function isPnpm(agent = process.env.npm_config_user_agent ?? ""): boolean {
  return agent.startsWith("pnpm");
}

/** Nothing if no script here does just that. In an exercise's folder, `test` checks that exercise alone. */
function throughScript(words: readonly string[]): string[] | undefined {
  const [command = "", ...rest] = words;
  // `pnpm run` is pnpm's own command.
  const name = command === "run" ? "start" : command;
  const script = scriptsHere()[name] ?? "";
  const scriptWords = script.replace(RUNS_TYPEGRADE, "").split(" ");
  if (!RUNS_TYPEGRADE.test(script) || scriptWords.some((word, at) => word !== words[at])) return undefined;
  if (isPnpm()) return [packageManager(), name, ...rest];
  // npm keeps for itself any option that comes before a `--`.
  const separator = rest.some((word) => word.startsWith("-")) ? ["--"] : [];
  return [packageManager(), "run", name, ...separator, ...rest];
}

function scriptsHere(): Record<string, string> {
  try {
    return JSON.parse(readText("package.json")).scripts ?? {};
  } catch {
    return {};
  }
}

function launcher(): string {
  const { npm_command: npmCommand, npm_lifecycle_script: script, PATH = "" } = process.env;
  const started = process.argv[1] ?? "";
  const isByNpx = npmCommand === "exec" && /^["']?typegrade["']?$/.test(script ?? "");
  if (isByNpx && !isInNpxCache(PACKAGE_ROOT)) return `${npmProgram("npx")} typegrade`;

  // A package manager adds folders to PATH that the user's shell does not have.
  const isOnPath = PATH.split(delimiter).some((folder) => resolve(folder) === dirname(started));
  if (!npmCommand && isOnPath && parse(started).base === "typegrade") return "typegrade";
  return `node ${shellWord(shownPath(join(PACKAGE_ROOT, "grader", "bin", "typegrade.js")))}`;
}

function isInNpxCache(path: string): boolean {
  return path.includes(`${sep}_npx${sep}`);
}
