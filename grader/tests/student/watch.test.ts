import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import { edited, readFiles, tempFolder, under, writeFiles } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { watchInTerminal, watchPlainly } from "../support/watching.js";

const VERDICT = /.*Watching for changes\./;
const WOOF = edited(PETS, "meow", "woof");
const ENDLESS = edited(PETS, "return `", "while (true) {}\nreturn `");

/** Two exercises, 01-pets with this answer and an untouched 02-more. */
function course(answer, changes = {}) {
  const cwd = petsCourse(
    { "src/index.ts": answer, ...changes },
    {
      ...under("exercises/02-more", PETS_EXERCISE),
      ".stubs/02-more/src/index.ts.txt": PETS_EXERCISE["src/index.ts"],
    },
  );
  const file = (folder = "01-pets") => join(cwd, "exercises", folder, "src", "index.ts");
  return { cwd, file, save: (text, folder) => writeFileSync(file(folder), text) };
}

describe("without a terminal", () => {
  test("it follows saves of every kind, and outlives an endless loop and deletions", async () => {
    const { cwd, file, save } = course(WOOF);
    const { next, press, exited } = watchPlainly(cwd);
    const first = await next(VERDICT);
    expect(first).toMatch(/✗ a cat speaks[\s\S]*0 of 2 exercises done[\s\S]*Checked 01-pets: 70\/100/);
    expect(first).not.toContain("\x1b");

    writeFileSync(`${file()}.tmp`, ENDLESS);
    renameSync(`${file()}.tmp`, file());
    expect(await next(VERDICT)).toContain("still running");
    rmSync(file());
    expect(await next(VERDICT)).toContain("01-pets: 0/100");
    rmSync(join(cwd, "exercises", "01-pets"), { recursive: true });
    expect(await next(VERDICT)).toContain("typegrade.js reset pets");

    mkdirSync(join(file(), ".."), { recursive: true });
    // Saves that come faster than checks: the last one must be the one that stands.
    for (const text of [WOOF, "class {", WOOF, PETS]) {
      save(text);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    expect(await next(/01-pets: 100\/100.*/)).toMatch(
      /Press n to go on to 02-more[\s\S]*1 of 2 exercises done/,
    );
    press("r");
    expect(await next(VERDICT)).toContain("01-pets: 100/100");
    save(PETS, "02-more");
    expect(await next(/02-more: 100\/100/)).toContain("you have finished the course");
    press("q");
    expect(await exited).toBe(0);
  });

  test("it opens on the first unfinished exercise, and needs neither events nor input", async () => {
    const { cwd, save } = course(PETS);
    const silence = `require("fs").watch = () => Object.assign(new (require("events"))(), { close() {} });
      require("module").syncBuiltinESMExports();`;
    const preload = join(tempFolder({ "silence.cjs": silence }), "silence.cjs");
    const { next, child } = watchPlainly(cwd, [], ["--require", preload]);
    child.stdin.end();
    expect(await next(VERDICT)).toMatch(/Read the lesson[\s\S]*1 of 2[\s\S]*Checked 02-more: 0\/100/);
    save(WOOF, "02-more");
    await next(/02-more: 70\/100/);
  });

  test("it takes up changed tests and settings, stores their verdict, and runs the file on x", async () => {
    const { cwd } = course(`${PETS}console.log(new Cat("Tom").speak());`);
    const { next, press } = watchPlainly(cwd, ["pets"]);
    await next(/01-pets: 100\/100/);
    press("x");
    await next(/Running .*index.ts\nTom says meow\n/);

    const change = (path, from, to) =>
      writeFiles(cwd, { [`exercises/01-pets/${path}`]: edited(PETS_EXERCISE[path], from, to) });
    change("tests/behaviour.test.ts", "meow", "purr");
    await next(/01-pets: 85\/100/);
    change("tests/types.test-d.ts", "<string>", "<number>");
    await next(/✗ a name is a readonly string[\s\S]*Watching/);
    expect(readFiles(join(cwd, ".typegrade"))["progress.json"]).toContain('"finished": false');
    writeFiles(cwd, { "typegrade.json": "{" });
    await next(/mistake in .*typegrade.json[\s\S]*Could not check/);
  });

  test("the course is not finished while an earlier exercise is broken", async () => {
    const { cwd, save } = course(PETS);
    const { next } = watchPlainly(cwd);
    await next(/Checked 02-more/);
    save(WOOF);
    save(PETS, "02-more");
    expect(await next(/02-more: 100\/100/)).toMatch(/Press n to go on to 01-pets[\s\S]*1 of 2 exercises/);
    save(PETS);
    expect(await next(/01-pets: 100\/100/)).toContain("you have finished the course");
    save(WOOF, "02-more");
    expect(await next(/01-pets: 100\/100/)).toMatch(/Press n to go on to 02-more[\s\S]*1 of 2 exercises/);
  });

  test("a mistake in the course is shown, and mending it is enough", async () => {
    const { cwd } = course(PETS, { "exercise.ts": "export default {" });
    const { next } = watchPlainly(cwd, ["pets"]);
    expect(await next(VERDICT)).toMatch(/The course has a mistake[\s\S]*Could not check 01-pets/);
    writeFileSync(join(cwd, "exercises", "01-pets", "exercise.ts"), PETS_EXERCISE["exercise.ts"]);
    await next(/01-pets: 100\/100/);
  });
});

// The options of `script` are util-linux's.
describe.runIf(process.platform === "linux")("in a terminal", () => {
  /** The rows of the next screen that has this on it. */
  async function screenWith(next, pattern) {
    const written = (await next(pattern)) + (await next(/quit/));
    const rows = stripVTControlCharacters(written.split("\x1b[H").at(-1)).split(/\r*\n/);
    expect(rows.length).toBeLessThanOrEqual(24);
    expect(rows.filter((row) => row.length > 80)).toEqual([]);
    return rows.join("\n");
  }

  async function started(cwd) {
    const watching = watchInTerminal(cwd);
    const [, settings, pid] = /before (\S+)\s+pid (\d+)/.exec(await watching.next(/pid \d+\s/));
    const expectRestored = async (code) => {
      const last = await watching.next(/code \d+ after .* end/);
      expect(last).toContain("\x1b[?7h\x1b[?25h\x1b[?1049l");
      expect(last).toContain(`code ${code} after ${settings} end`);
    };
    return { ...watching, pid: Number(pid), expectRestored };
  }

  test("single keys work, a long failure scrolls, and q quits during an endless loop", async () => {
    const chatty = edited(WOOF, "return `", 'console.log("x".repeat(150), "\\nla".repeat(25));\nreturn `');
    const patient = edited(PETS_EXERCISE["exercise.ts"], "timeLimit: 0.5", "timeLimit: 60");
    const { cwd, save } = course(chatty, { "exercise.ts": patient });
    const { next, press, expectRestored } = await started(cwd);
    expect(await screenWith(next, VERDICT)).toMatch(/✗ a cat speaks[\s\S]*↓ \d+ more lines[\s\S]*h hint/);
    press("\x1b[B");
    expect(await screenWith(next, /↓ /)).not.toContain("checks pass");
    press("h");
    expect(await screenWith(next, /Hint 2 of 4/)).toContain("Hint 1 of 4: Cats meow.");

    // Mending a loop does not wait for the loop's time to be up.
    save(ENDLESS);
    await next(/Checking…/);
    save(PETS);
    expect(await screenWith(next, /100\/100/)).toContain("[############------------] 1 of 2 exercises done");
    press("n");
    await next(/Checked 02-more/);
    press("l");
    expect(await screenWith(next, /Choose/)).toContain("  ✓ 01-pets\n> → 02-more");
    press("\x1b[A\r");
    await next(/Checked 01-pets/);

    save(ENDLESS);
    await next(/Checking…/);
    press("q");
    await expectRestored(0);
  });

  test.each([
    ["Ctrl-C", 130],
    ["SIGTERM", 143],
    ["SIGQUIT", 131],
  ])("%s leaves the terminal as it was", async (way, code) => {
    const { next, press, pid, expectRestored } = await started(course(WOOF).cwd);
    await next(/Checking…/);
    if (way === "Ctrl-C") press("\x03");
    else process.kill(pid, way);
    await expectRestored(code);
  });
});
