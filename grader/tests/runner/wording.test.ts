import { beforeAll, expect, test } from "vitest";
import { byTitle, probeCourse } from "../support/probes.js";
import { gradeAnswers } from "../support/run.js";

// Each is: the body of the student's `f`, the test, and words from the message.
// The line to show is the body's last, and `f` is declared on the line before the body.
const SLIPS = {
  "wrong class": ['throw new Error("no");', "expect(f).toThrow(RangeError)", "not the kind of error"],
  "wrong message": ['throw new Error("no");', 'expect(f).toThrow("yes")', "wrong message"],
  "no throw": ["return 1;", "expect(f).toThrow(RangeError)", "should throw"],
  "no throw, with the author's note": ["return 1;", 'expect(f, "for 0").toThrow()', "should throw"],
  "no throw of any kind": ["return 1;", "expect(f).toThrow()", "should throw"],
  "no throw with a message": ["return 1;", 'expect(f).toThrow("yes")', "should throw"],
  "unwanted throw": ['throw new Error("no");', "expect(f).not.toThrow()", "should not"],
  "no rejection": ["return Promise.resolve(1);", "await expect(f()).rejects.toThrow()", "should be rejected"],
  rejection: [
    'return Promise.reject(new Error("no"));',
    "await expect(f()).resolves.toBe(1)",
    "should succeed",
  ],
  "no promise": ["return 1;", "await expect(f()).resolves.toBe(1)", "expects a promise"],
  printed: ['console.log("a"); return undefined;', 'expect(f()).toBe("a")', "use return"],
  undefined: ["return [][0];", "expect(f()).toBeCloseTo(1)", "gives undefined"],
  "member of undefined": ["return [][0];", "expect(f().length).toBe(1)", "gives undefined"],
  NaN: ["return 0 / 0;", "expect(f()).toBeCloseTo(1)", "NaN"],
  promise: ["return Promise.resolve(1);", "expect(f()).toBe(1)", "missing await"],
  function: ["return () => 1;", "expect(f()).toBe(1)", "missing ()"],
  text: ["return (1.5).toFixed(1);", "expect(f()).toBe(1.5)", "as text"],
  capitals: ['return "hello  world.";', 'expect(f()).toBe("Hello world")', "nearly right"],
  "object in text": ["return `a ${{}}`;", 'expect(f()).toBe("a b")', "whole object"],
  "plain quotes": ['return "a ${b}";', 'expect(f()).toBe("a b")', "backticks"],
  "not called": ["return 1;", "f(spy); expect(spy).toHaveBeenCalledWith(1)", "never called"],
  "not called once": ["return 1;", "f(spy); expect(spy).toHaveBeenCalledOnce()", "never called"],
  "called twice": ["return [x(), x()];", "f(spy); expect(spy).toHaveBeenCalledTimes(1)", "number of times"],
  "other arguments": ["return x(2);", "f(spy); expect(spy).toHaveBeenCalledWith(1)", "arguments"],
  "unwanted call": ["return x(2);", "f(spy); expect(spy).not.toHaveBeenCalled()", "leave alone"],
  "missing method": ["return {};", "f().speak()", "no such method"],
  overflow: ["const o = {\nget a() { return this.a; } }; o.a;", "f()", "calls itself"],
  browser: ['document.title = "a";', "f()", "only in a browser"],
  "C#": ['Console.WriteLine("a");', "f()", "another language"],
  "function in text": ["return `a ${f0}`;", 'expect(f()).toBe("a 1")', "missing ()"],
  "no such member": ["return {};", "expect(f().open).toBeInstanceOf(Function)", "that is not there"],
  "built-in throws": [
    '[1].filter((each) => each > 1);\nnew Intl.Locale("");',
    "expect(f).not.toThrow()",
    "should not",
  ],
  "after a helper": ["const helper = () => 2;\nreturn helper() + 1;", "expect(f()).toBe(1)", "does not give"],
  "changed built-in": ["String.prototype.shout = () => 1;", "f()", "changes String.prototype"],
  "missing this": ["return radius * 2;", "f()", "Nothing called radius"],
  "dot after nothing": ["return x.y;", "f()", "that is undefined"],
  "thrown text": ['throw "no";', "f()", "not an Error"],
  "own error": [
    "class Own extends Error { constructor() { super(); Error.captureStackTrace(this, Own); } }\nthrow new Own();",
    "f()",
    "threw an error",
  ],
  "own error class": [
    "class Own extends Error { constructor() { super(); } }\nthrow new Own();",
    "f()",
    "threw an error",
  ],
  "error in a timer": [
    'return new Promise(() => setTimeout(() => {\nthrow new Error("no"); }));',
    "await f()",
    "threw an error",
  ],
  "missing file": ['const read = fs.promises.readFile;\nreturn read("none");', "await f()", "does not exist"],
  "caught refusal": ['try { fs.watch("."); } catch {}', "expect(f()).toBe(1)", 'uses watch from "node:fs"'],
  stub: ['throw new Error("Not implemented");', "f()", "not written yet"],
};
const NAMES = Object.keys(SLIPS);

const lines = {};
let source = 'import fs from "node:fs";';
for (const [index, name] of NAMES.entries()) {
  source += `\nexport function f${index}(x) { x;\n${SLIPS[name][0]}`;
  lines[name] = source.split("\n").length;
  source += "\n}";
}

let checks = {};
beforeAll(async () => {
  const bodies = NAMES.map((name, index) => [
    name,
    `const f = answer.f${index}, spy = vi.fn(); ${SLIPS[name][1]};`,
  ]);
  const course = probeCourse(Object.fromEntries(bodies));
  checks = byTitle((await gradeAnswers("01-pets", { source }, ["--course", course])).source);
});

test.each(NAMES)("%s: has a plain sentence and the useful line", (name) => {
  const { message, location, detail, received } = checks[name];
  expect([message, location?.line], `${detail} ${received}`).toEqual([
    expect.stringContaining(SLIPS[name][2]),
    lines[name],
  ]);
});

test("a test file that throws by itself is the course's mistake, and an answer cannot pass for one", async () => {
  const course = probeCourse({ one: "expect(answer.one).toBe(1);" }, { imports: 'JSON.parse("{");' });
  const forged =
    'await Promise.reject({ name: "Error", message: "", stack: "typegrade:/tests/behaviour.test.ts:9:20" });';
  await expect(
    gradeAnswers("01-pets", { right: "export const one = 1;" }, ["--course", course]),
  ).rejects.toThrow(/course has a mistake in .*behaviour.test.ts:4/);
  expect((await gradeAnswers("01-pets", { forged }, ["--course", course])).forged.score).toBe(0);
});

test("a crash on loading names the top-level line that set it off, as well as the throw", async () => {
  const source = 'export function f() {\n  f;\n  throw new Error("no");\n}\nconsole.log(f());';
  const course = probeCourse({ one: "answer.f;" });
  const [check] = (await gradeAnswers("01-pets", { source }, ["--course", course])).source.checks;
  expect([check.location.line, check.message]).toEqual([3, expect.stringContaining("set off by line 5")]);
});
