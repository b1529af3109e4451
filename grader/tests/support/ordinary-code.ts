// Bodies of async functions. Each must give the same in the runner as in plain Node.

export const IMPORTS = `import assert from "node:assert";
import strict from "node:assert/strict";
import * as nodeCrypto from "node:crypto";
import EventEmitter, { once } from "node:events";
import fs, { readFileSync } from "fs";
import * as fsp from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import * as readline from "node:readline";
import { Readable, Transform } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as delay, setInterval as ticks } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import util, { inspect, promisify } from "node:util";
import { Base, Derived, isEven } from "./parts/index";
import type { Unused } from "node:http";
const folder = () => fs.mkdtempSync(path.join(os.tmpdir(), "x-"));
const file = () => path.join(folder(), "é a.txt");
const codeOf = async (work) => { try { await work(); } catch (error) { return error.code ?? error.name; } };
const early = await Promise.resolve("early");
const streamed = [];
for await (const each of [Promise.resolve(1), 2]) streamed.push(each);
export enum Level { Low, High = 5 }
const enum Fixed { A = "a" }
export namespace Space { export const one = 1; export function two() { return one + 1; } }
const { EOL } = require("node:os");
if (typeof require !== "undefined" && require.main === module) throw new Error("run as main");
(Symbol as any).dispose ??= Symbol("Symbol.dispose");
`;

export const PARTS = {
  "parts/index.ts": 'export * from "./base";\nexport * from "./derived.js";\nexport * from "./waits";\n',
  "parts/base.ts": `import { Derived, isEven } from "./index";
    export class Base { child() { return new Derived(); } }
    export function isOdd(n) { return n !== 0 && isEven(n - 1); }`,
  "parts/derived.ts": `import { Base, isOdd } from "./index";
    export class Derived extends Base {}
    export const isEven = (n) => n === 0 || isOdd(n - 1);`,
  "parts/waits.ts": "export const seen = [];\nfor await (const each of [1]) seen.push(each);\n",
};

export const ORDINARY = {
  "fs, sync": `const f = file(); fs.writeFileSync(f, "é\\n", { flush: true }); fs.appendFileSync(f, Buffer.from("bc")); fs.truncateSync(f, 4);
    fs.renameSync(f, f + "2"); fs.copyFileSync(f + "2", f); fs.accessSync(f, fs.constants.R_OK); fs.chmodSync(f, 0o600); fs.utimesSync(f, 1, 2);
    const stats = fs.statSync(f);
    return [readFileSync(f, "utf8"), stats.size, stats.isFile(), stats instanceof fs.Stats, stats.mtime.getTime(), fs.existsSync(f + "3"),
      fs.readdirSync(path.dirname(f), { withFileTypes: true }).map((e) => [e.name, e.isFile()]), fs.realpathSync(f) === f];`,
  "fs, descriptors": `const fd = fs.openSync(file(), "w+"); fs.writeSync(fd, "hello"); fs.fsyncSync(fd); fs.ftruncateSync(fd, 4);
    const b = Buffer.alloc(4); const n = fs.readSync(fd, b, 0, 4, 0); const { size } = fs.fstatSync(fd); fs.closeSync(fd);
    return [n, String(b), size, await codeOf(() => fs.closeSync(fd))];`,
  "fs, folders": `const d = folder(); fs.mkdirSync(d + "/a/b", { recursive: true }); fs.writeFileSync(d + "/a/b/c", "1");
    fs.cpSync(d + "/a", d + "/z", { recursive: true }); await fsp.cp(d + "/a/b/c", d + "/y/c"); fs.rmSync(d + "/a", { recursive: true });
    return fs.readdirSync(d, { recursive: true }).sort();`,
  "fs, errors": `return [await codeOf(() => readFileSync(file())), await codeOf(() => fsp.unlink(file())), await codeOf(() => fs.mkdirSync(folder())),
    await codeOf(() => readFileSync(undefined)), await codeOf(() => fs.writeFileSync(file(), 5)), fs.existsSync(undefined)];`,
  "fs, callbacks": `const f = file(); const call = (fn, ...a) => new Promise((r) => fn(...a, (...got) => r(got)));
    const wrote = await call(fs.writeFile, f, "abc"); const [, fd] = await call(fs.open, f);
    const [, n, b] = await call(fs.read, fd, Buffer.alloc(2), 0, 2, 1); fs.close(fd);
    return [wrote, n, String(b), await call(fs.readFile, f, "utf8"), await call(fs.exists, f), (await call(fs.stat, f + "x"))[0].code];`,
  "fs, promisified": `const f = file(); const fd = await promisify(fs.open)(f, "w+"); const wrote = await promisify(fs.write)(fd, "abc");
    const read = await promisify(fs.read)(fd, Buffer.alloc(3), 0, 3, 0); await promisify(fs.close)(fd);
    return [wrote, read, await promisify(fs.exists)(f), await promisify(fs.readFile)(f, "utf8")];`,
  "fs, handles": `const f = file(); const h = await fs.promises.open(f, "w+"); await h.write("ab"); await h.appendFile("c\\nd"); await h.sync();
    const { bytesRead, buffer } = await h.read(Buffer.alloc(2), 0, 2, 1); const { size } = await h.stat(); await h.close();
    await using again = await fsp.open(f); const lines = []; for await (const line of (await fsp.open(f)).readLines()) lines.push(line);
    return [bytesRead, String(buffer), size, await again.readFile("utf8"), lines, await codeOf(() => h.stat())];`,
  "fs, streams": `const f = file(); const out = fs.createWriteStream(f, { flags: "a" }); out.write("one\\n"); out.write("two\\n"); out.end("é"); await once(out, "close");
    const upper = new Transform({ transform(chunk, _, done) { done(null, String(chunk).toUpperCase()); } });
    await pipeline(fs.createReadStream(f, "utf8"), upper, fs.createWriteStream(f + "2")); const lines = [];
    for await (const line of readline.createInterface({ input: fs.createReadStream(f + "2") })) lines.push(line);
    return [lines, out.bytesWritten, await fs.createReadStream(f, { start: 1, end: 2, encoding: "utf8" }).toArray(),
      (await once(fs.createReadStream(f + "x"), "error"))[0].code, await Readable.from([1, 2]).toArray()];`,
  "one file written over and over": `const f = file(); for (let i = 0; i < 40; i++) fs.writeFileSync(f, "x".repeat(1e6)); return fs.statSync(f).size;`,
  "path, os and url": `return [path.join("a", "..", "b"), path.parse("/a/b.c"), path.resolve("a") === path.join(process.cwd(), "a"), os.EOL, EOL,
    new URL("https://a.example/b?c=d").searchParams.get("c"), path.isAbsolute(fileURLToPath(import.meta.url))];`,
  inspect: `class P { x = 1; } class Own { [inspect.custom]() { return "own"; } }
    return [{ a: [1, { b: 2 }] }, new P(), new Own(), new Map([[1, 2]]), new Set([1]), new Date(0), /a/g, [1], Buffer.from("a"), new Uint8Array(1), Promise.resolve(1), () => 1, P]
      .map((each) => inspect(each)).concat([new RangeError("no"), new Error("no")].map((e) => [e.constructor.name, /\\w*Error: no/.exec(inspect(e))]));`,
  util: `return [util.format("%s %d %j %o", "a", 1, { b: 2 }, [1]), util.isDeepStrictEqual({ a: [1] }, { a: [1] }), util.types.isPromise(delay(1)),
    await promisify(setTimeout)(1, "v"), new util.TextDecoder().decode(new TextEncoder().encode("é"))];`,
  events: `class Bell extends EventEmitter { rung = 0; constructor() { super(); this.setMaxListeners(2); this.emit = this.emit.bind(this); } }
    const bell = new Bell(); const heard = []; bell.on("a", (x) => heard.push(x)).once("a", () => heard.push("once")); bell.emit("a", 1); bell.emit("a", 2);
    bell.removeAllListeners(); EventEmitter.defaultMaxListeners = 20; return [heard, bell.listenerCount("a"), await codeOf(() => bell.emit("error", new TypeError()))];`,
  assert: `assert(true); strict.deepEqual({ a: new Map([[1, [2]]]) }, { a: new Map([[1, [2]]]) }); assert.throws(() => { throw new RangeError(); }, RangeError);
    return [await codeOf(() => assert(false)), await codeOf(() => strict.deepEqual({ a: 1 }, { a: 2 })), await codeOf(() => assert.rejects(async () => 1))];`,
  crypto: `return [nodeCrypto.createHash("sha256").update("a").digest("hex"), nodeCrypto.createHmac("md5", "k").update("a").digest("base64"), nodeCrypto.randomUUID().length,
    crypto.randomUUID().length, crypto.getRandomValues(new Uint8Array(3)).length, (await promisify(nodeCrypto.randomBytes)(4)).length, nodeCrypto.randomInt(1),
    await promisify(nodeCrypto.pbkdf2)("a", "b", 1, 4, "sha1")];`,
  "Buffer and cloning": `const copy = structuredClone({ d: new Date(5), m: new Map([[1, new Set([2])]]), e: new TypeError("x") });
    return [Buffer.concat([Buffer.from("é"), Buffer.alloc(1)]).toString("base64"), btoa("a"), copy.d instanceof Date, [...copy.m.get(1)], copy.e.name,
      new Float64Array([0.5])[0], await codeOf(() => structuredClone(() => 1))];`,
  timers: `const order = []; setTimeout(() => order.push("late"), 30); setTimeout((x) => order.push(x), 0, "soon"); clearTimeout(setTimeout(() => order.push("never"), 1));
    queueMicrotask(() => order.push("micro")); const began = [Date.now(), performance.now(), +new Date()]; await delay(60);
    let n = 0; await new Promise((r) => { const t = setInterval(() => ++n === 3 && r(clearInterval(t)), 1); }); await new Promise((r) => process.nextTick(r));
    let done = false; setTimeout(() => { done = true; }, 5); while (!done) await new Promise((r) => setImmediate(r));
    for await (const _ of ticks(1)) if (++n === 5) break;
    return [order, n, [Date.now(), performance.now(), +new Date()].map((now, i) => now - began[i] >= 55), setTimeout(() => {}, 1).unref().hasRef()];`,
  aborting: `const c = new AbortController(); const waiting = codeOf(() => delay(4000, 1, { signal: c.signal })); c.abort();
    const signal = AbortSignal.timeout(5); await delay(50); return [await waiting, c.signal.reason.name, signal.reason.name];`,
  EventTarget: `class T extends EventTarget { name = "t"; } const t = new T(); const got = []; t.addEventListener("a", (e) => got.push(e.type, e.detail), { once: true });
    t.dispatchEvent(new CustomEvent("a", { detail: 1 })); t.dispatchEvent(new Event("a")); return got;`,
  "Date, Intl and Math": `class Day extends Date {} return [new Date(Date.UTC(2020, 1, 2)).toISOString(), new Day(0) instanceof Day, typeof Date(), Date.name, Date.now() > 1e12,
    new Intl.NumberFormat("en-GB", { style: "currency", currency: "GBP" }).format(1234.5), (1234.5).toLocaleString("de-DE"), "a".localeCompare("B"),
    new Date(0).toLocaleDateString("en-GB", { timeZone: "UTC" }), new Set(Array.from({ length: 99 }, Math.random)).size, Math.hypot(3, 4), Math.PI];`,
  globals: `(global as any).mine = 1; globalThis.mine += 1; return [mine, global === globalThis, typeof window, typeof nowhere, globalThis.window, typeof Level,
    await codeOf(() => nowhere), await codeOf(() => { nowhere = 1; }), new Function("a", "return a + 1")(1), new WeakRef(Level).deref() === Level];`,
  modules: `return [early, streamed, Level[5], Level.Low, Fixed.A, Space.two(), new Base().child() instanceof Derived, isEven(4),
    (await import("./parts/index")).seen, (await import("node:path")).basename("a/b")];`,
  using: `const log = []; { using a = { [Symbol.dispose]() { log.push("a"); } }; await using b = { async [Symbol.asyncDispose]() { log.push("b"); } }; log.push("body"); }
    return [log, await codeOf(() => { using c = { [Symbol.dispose]() { throw new Error("1"); } }; throw new Error("2"); })];`,
  errors: `class Own extends Error { constructor(m) { super(m, { cause: 1 }); this.name = "Own"; this.message = m + "!"; Object.setPrototypeOf(this, new.target.prototype);
      Error.captureStackTrace(this, Own); this.toString = () => "own"; } }
    class Kind extends RangeError { name = "Kind"; constructor() { super(); this.message = "m"; this.stack = "mine"; } } Kind.prototype.name = "Kind";
    const e = new Own("x"); return [e.name, e.message, e.cause, String(e), e instanceof Error, typeof e.stack, String(new Kind()), new Kind().stack, new Error().constructor === Error];`,
  "names that prototypes have": `const counts = {}; for (const word of ["constructor", "toString", "valueOf", "hasOwnProperty"]) counts[word] = 1;
    const list = []; list.toString = () => "j"; const m = new Map(); m.get = () => 2; return [counts, String(list), m.get(1)];`,
  "awkward text": `let n = 2; while (n-->0); const o = { import(x) { return x; } };
    return ["import(x) <!-- a --> eval(1)", \`import /* \${n} */\`, /<!--|import(s)/.test("imports"), o.import(1), String.raw\`a\\n\`];`,
  "classes and loops": `const logged = (m, c) => function (...a) { return c.name + m.call(this, ...a); };
    class A { static #n = 0; static { A.#n = 1; } accessor v = 1; constructor(protected p = A.#n) {} @logged m() { return this.p; } *[Symbol.iterator]() { yield this.v; } }
    class B extends A { own = this.p; constructor(public q) { super(2); } }
    const out = []; outer: for (const i of [1, 2]) for (const j of [1, 2]) { if (j > i) continue outer; out.push(j); } return [new B(3).m(), [...new B(3)], new B(3), out];`,
  process: `process.env.MINE = "1"; process.on("exit", () => {}); const t = process.hrtime();
    return [process.env.MINE, typeof process.hrtime.bigint(), process.hrtime(t).length, Array.isArray(process.argv), process.stdout.write("")];`,
};

export const PRINTING = `console.table([{ a: 1 }]); console.group("g"); console.log("%s!", "a", { b: [1] }); console.groupEnd(); console.count(); console.dir({ c: 1 });
  process.stdout.write("end\\n");`;
