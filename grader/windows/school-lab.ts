import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Machine, SHARE, type Windows } from "./machine.js";
import { ANSWER, BIN, transcript, writeHalfRightAnswers } from "./main-paths.js";

/** By the name of each trial: what went wrong, or nothing. */
export type Trials = Map<string, string | undefined>;

/** With this flag a file is opened as Excel opens it, and no other program may. */
const NO_SHARING = 0x10000000;
/** If Wine ignored the language, the trial would pass and prove nothing. */
const MUST_BE_SWEDISH = 'assert.equal(Intl.DateTimeFormat().resolvedOptions().locale, "sv-SE")';
const GRADE = ["grade", "examples/class/ada-example", "--exercise", "shapes"];

/** What only Windows does to a class. It goes on from the folders that the main paths leave. */
export function trySchoolLab(windows: Windows, linux: Machine): Trials {
  const [lab, course] = [join(windows.home, "lab"), join(windows.home, "course")];
  for (const { home } of [windows, linux]) writeHalfRightAnswers(join(home, "lab"));
  cpSync(lab, join(windows.share, "kim"), { recursive: true });
  mkdirSync(join(windows.share, "temp"));
  writeFileSync(join(course, "roster.csv"), "login,name\nada-example,Ada Example\n");

  function asOnLinux(args: string[], preparation: string, env = {}): string | undefined {
    const expected = transcript(linux.node(join(linux.home, "lab"), [BIN, ...args]));
    const found = transcript(windows.node(lab, afterDoing(preparation, args), env));
    return found === expected ? undefined : found;
  }

  function whileLocked(cwd: string, file: string, args: string[]): string | undefined {
    const before = readFileSync(join(cwd, file));
    const lock = `fs.openSync(${JSON.stringify(file)}, fs.constants.O_RDWR | ${NO_SHARING})`;
    const outcome = windows.node(cwd, afterDoing(lock, args));
    const isClear = outcome.code === 2 && outcome.output.includes("is open in another program");
    return isClear && readFileSync(join(cwd, file)).equals(before) ? undefined : transcript(outcome);
  }

  const onShare = (folder: string): string => JSON.stringify(`${SHARE}\\${folder}`);
  const testFiles = ["test", "storage-di"];
  return new Map([
    ["a handout on a network path", asOnLinux(testFiles, `process.chdir(${onShare("kim")})`)],
    [
      "TEMP on a network path",
      asOnLinux(testFiles, `process.env.TEMP = process.env.TMP = ${onShare("temp")}`),
    ],
    ["Windows in Swedish", asOnLinux(["run", "shapes"], MUST_BE_SWEDISH, { LC_ALL: "sv_SE.UTF-8" })],
    ["reset, with the answer locked", whileLocked(lab, ANSWER, ["reset", "shapes"])],
    ["test, with the answer locked", whileLocked(lab, ANSWER, ["test", "shapes"])],
    [
      "grade, with the roster locked",
      whileLocked(course, "roster.csv", [...GRADE, "--roster", "roster.csv"]),
    ],
    [
      "grade, with the gradebook locked",
      whileLocked(course, "../results/gradebook.csv", [...GRADE, "--out", "../results"]),
    ],
  ]);
}

/** Node's arguments to do something inside Windows, and then be the grader: Wine starts no process on a share. */
function afterDoing(preparation: string, args: readonly string[]): string[] {
  const script = `${preparation};
    process.execArgv = [];
    import(url.pathToFileURL(process.argv[1]));`;
  return ["--eval", script, BIN, ...args];
}
