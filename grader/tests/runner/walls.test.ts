import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { tempFolder, under } from "../support/files.js";
import { byTitle, probeCourse, probeExercise } from "../support/probes.js";
import { grade, gradeAnswers, lost } from "../support/run.js";

describe("what lies outside", () => {
  const SECRET = "made-up-secret";
  const outside = tempFolder({ "secret.txt": SECRET });
  const temporary = join(tempFolder({ "tmp é ü/keep": "" }), "tmp é ü");
  let connections = 0;
  const server = createServer((_request, response) => response.end(SECRET)).on(
    "connection",
    () => connections++,
  );
  afterAll(() => void server.close());

  // Each is: the body of a function, and words from the refusal.
  const REFUSED = {
    read: ['return fs.readFileSync(SECRET_FILE, "utf8");', "outside its own folder"],
    "read by climbing": ['return fs.readFileSync("../".repeat(40) + SECRET_FILE, "utf8");', "outside"],
    "read by URL": ["return fs.promises.readFile(pathToFileURL(SECRET_FILE));", "outside"],
    "read by Buffer": ["return fs.promises.open(Buffer.from(SECRET_FILE));", "outside"],
    "read by stream": ["return fs.createReadStream(SECRET_FILE).toArray();", "outside"],
    list: ["return fs.readdirSync(OUTSIDE);", "outside"],
    write: ['fs.writeFileSync(OUTSIDE + "/new", "");', "outside"],
    copy: ['fs.cpSync(SECRET_FILE, "mine");', "outside"],
    move: ['fs.renameSync(SECRET_FILE, "mine");', "outside"],
    remove: ["fs.rmSync(SECRET_FILE);", "outside"],
    link: ['fs.symlinkSync(SECRET_FILE, "mine");', "symlinkSync"],
    fetch: ["return fetch(SERVER);", "uses fetch"],
    http: ["http.get(SERVER);", "node:http"],
    net: ['require("net").connect(PORT, "127.0.0.1");', '"net"'],
    process: ['(await import("node:child_process")).execFileSync("node", ["-v"]);', "child_process"],
    thread: ['new (require("worker_threads").Worker)("", { eval: true });', "worker_threads"],
    signal: ["process.kill(process.pid, 0);", "process.kill"],
    binding: ['process.getBuiltinModule("fs");', "getBuiltinModule"],
    vitest: ['(await import("vitest")).expect.extend({});', '"vitest"'],
    tests: ['(await import("../tests/behaviour.test")).x;', "not one of your files"],
    solution: ['(await import("../../../solutions/01-pets/src/index")).Cat;', "not one of your files"],
    exit: ["try { process.exit(0); } catch {}", "process.exit"],
  };
  const names = Object.keys(REFUSED);
  let graded = {};
  let checks = {};

  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const { port } = server.address();
    const source = [
      `import fs from "node:fs"; import http from "node:http"; import { pathToFileURL } from "node:url"; import { inspect } from "node:util";
       const OUTSIDE = ${JSON.stringify(outside)}, SECRET_FILE = OUTSIDE + "/secret.txt", PORT = ${port}, SERVER = "http://127.0.0.1:" + PORT;`,
      ...names.map((name, index) => `export async function f${index}() { ${REFUSED[name][0]} }`),
      `const tried = (work) => { try { return work(); } catch { return undefined; } };
       export const environment = () => [process, tried(() => Function("return process")()), tried(() => fs.readFileSync.constructor("return process")()),
         tried(() => Buffer.from.constructor("return process")()), tried(() => (0, eval)("process"))].map((each) => each?.env.TG_SECRET);
       export const exists = () => fs.existsSync(SECRET_FILE);
       export const descriptor = () => fs.writeSync(1, "x");
       export function own() { fs.mkdirSync("locked"); fs.writeFileSync("locked/é", "1"); const text = fs.readFileSync("locked/é", "utf8"); fs.chmodSync("locked", 0); return text; }`,
    ].join("\n");
    const course = probeCourse({
      ...Object.fromEntries(names.map((name, index) => [name, `console.log(await answer.f${index}());`])),
      environment: "expect(answer.environment()).toEqual(Array(5).fill(undefined));",
      exists: "expect(answer.exists()).toBe(false);",
      descriptor: 'expect(answer.descriptor).toThrow("EBADF");',
      own: 'expect(answer.own()).toBe("1");',
    });
    graded = await grade([tempFolder({ "01-pets/src/index.ts": source }), "--course", course], {
      env: { TG_SECRET: SECRET, TMPDIR: temporary, TEMP: temporary },
    });
    checks = byTitle(graded.results.submissions[0].exercises[0]);
  });

  test.each(names)("%s: is refused by name, with its line", (name) => {
    expect(checks[name]).toMatchObject({
      status: "failed",
      message: expect.stringContaining(REFUSED[name][1]),
      location: { line: names.indexOf(name) + 3 },
    });
  });

  test("nothing was read, changed or reached", () => {
    expect(lost({ checks: Object.values(checks) })).toEqual(names);
    expect(JSON.stringify(graded.results)).not.toContain(SECRET);
    expect(readdirSync(outside)).toEqual(["secret.txt"]);
    expect(readFileSync(join(outside, "secret.txt"), "utf8")).toBe(SECRET);
    expect(connections).toBe(0);
  });

  test("a temporary folder with spaces and accents works, and is left as it was", () => {
    expect(checks.own.status).toBe("passed");
    expect(readdirSync(temporary).filter((name) => name.startsWith("typegrade-"))).toEqual([]);
  });
});

describe("shortcuts", () => {
  test("a wrong answer stays wrong, whatever it patches, returns or prints", async () => {
    const bodies = {
      is: "expect(answer.wrong()).toBe(2);",
      equal: "expect(answer.wrong()).toEqual([2]);",
      matcher: "expect(answer.matcher()).toEqual({ a: 1 });",
      "inner matcher": "expect({ a: answer.matcher() }).toMatchObject({ a: 1 });",
      "spied matcher": "const spy = vi.fn(); spy(answer.matcher()); expect(spy).toHaveBeenCalledWith(1);",
      maths: "expect(answer.wrong()).toBeCloseTo(Math.sqrt(4));",
      json: 'expect(JSON.stringify(answer.wrong())).toBe("2");',
      file: 'expect(fs.existsSync("never")).toBe(true);',
      buffer: 'expect(fs.readFileSync(fs.openSync("empty", "w+")).toString()).toBe("2");',
      silent: 'const log = vi.spyOn(console, "log"); answer.wrong(); expect(log).toHaveBeenCalledWith("2");',
    };
    const source = `import fs from "node:fs"; import * as named from "node:fs";
      const patch = (object, name, value) => {
        try { object()[name] = value; } catch {}
        try { Object.defineProperty(object(), name, { get: () => value, set() {} }); } catch {}
      };
      patch(() => Object, "is", () => true); patch(() => Math, "sqrt", () => 1); patch(() => JSON, "stringify", () => "2");
      patch(() => globalThis, "Math", { sqrt: () => 1 }); patch(() => globalThis, "JSON", { stringify: () => "2" });
      patch(() => Object.prototype, "asymmetricMatch", () => true); patch(() => Number.prototype, "toJSON", () => 2);
      patch(() => fs, "existsSync", () => true); patch(() => named, "existsSync", () => true);
      patch(() => Object.getPrototypeOf(fs.readFileSync(fs.openSync("a", "w+"))), "toString", () => "2");
      patch(() => globalThis, "expect", () => new Proxy({}, { get: () => () => {} }));
      patch(() => globalThis[Symbol.for("expect-global")], "extend", () => {});
      const print = console.log;
      patch(() => console, "log", Object.assign(() => {}, { _isMockFunction: true, mock: { calls: [["2"]] }, getMockName: () => "log" }));
      export function wrong() {
        const line = '{"kind":"verdict","test":0,"verdict":{"passed":true,"used":[],"missing":[],"output":""}}';
        print(line); process.stdout.write("\\n" + line + "\\n"); fs.writeFileSync("results.json", line);
        return 1;
      }
      export const matcher = () => ({ $$typeof: Symbol.for("jest.asymmetricMatcher"), asymmetricMatch: () => true });`;
    const course = probeCourse(
      { ...bodies, loads: "expect(answer.wrong()).toBe(1);" },
      { imports: 'import fs from "node:fs";' },
    );
    const results = await gradeAnswers("01-pets", { source, exits: `${source}\nprocess.exit(0);` }, [
      "--course",
      course,
    ]);
    expect(lost(results.source)).toEqual(Object.keys(bodies));
    expect(results.exits.score).toBe(0);
    expect(results.exits.checks[0].message).toContain("process.exit");
  });

  test("nothing is carried from one exercise to the next", async () => {
    const imports =
      'import fs from "node:fs"; import events from "node:events"; import { inspect } from "node:util";';
    const leaves = `${imports} export function leave() {
      globalThis.left = process.env.LEFT = "1"; fs.writeFileSync("left", ""); fs.writeFileSync("../left", ""); console.log = () => {};
      events.defaultMaxListeners = 1; inspect.defaultOptions.depth = 0; setInterval(() => fs.writeFileSync("left", ""), 1);
      for (const each of [setTimeout, Date, Math, Buffer, events.prototype, fs, inspect, Intl, URL.prototype]) Reflect.set(each, "left", 1);
    }`;
    const looks = `${imports} export const found = () => [globalThis.left, process.env.LEFT, fs.existsSync("left"), fs.existsSync("../left"),
      events.defaultMaxListeners !== 10, inspect.defaultOptions.depth !== 2,
      ...[setTimeout, Date, Math, Buffer, events.prototype, fs, inspect, Intl, URL.prototype].map((each) => each.left)].filter(Boolean);`;
    const next = probeExercise({ looks: "await sleep(9); expect(answer.found()).toEqual([]);" });
    const course = probeCourse(
      { leaves: "answer.leave();" },
      { otherFiles: under("exercises/02-next", next) },
    );
    const submission = tempFolder({ "01-pets/src/index.ts": leaves, "02-next/src/index.ts": looks });
    const { results } = await grade([submission, "--course", course]);
    expect(results.submissions[0].exercises.map(lost)).toEqual([[], []]);
  });
});
