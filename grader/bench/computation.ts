import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../build/paths.js";
import type { Results } from "../src/model/result.js";
import { writeFiles } from "./made-up-class.js";
import { measureNode, TYPEGRADE } from "./measure.js";
import { asLong, type Row, type Setup } from "./rows.js";

/** Bodies of functions, in plain JavaScript. Each leans on another part of the language. */
const COMPUTATIONS = {
  primes: `const isPrime = (n) => { for (let d = 2; d <= Math.sqrt(n); d++) if (n % d === 0) return false; return true; };
    let count = 0; for (let n = 2; n < 2e6; n++) if (isPrime(n)) count++; return count;`,
  recursion: "const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)); return fib(37);",
  objects: `class Point { constructor(x, y) { this.x = x; this.y = y; } plus({ x, y }) { return new Point(this.x + x, this.y + y); } }
    let sum = 0;
    for (let round = 0; round < 200; round++) {
      const points = []; for (let i = 0; i < 2e4; i++) points.push(new Point(i, round));
      sum += points.filter(({ x }) => x % 2).reduce((a, b) => a.plus(b)).x;
    }
    return sum;`,
  lists: `const pairs = []; for (let i = 0; i < 1000; i++) pairs.push([i, i % 7]);
    let sum = 0;
    for (let round = 0; round < 3000; round++) {
      const grid = new Array(1000); for (const [a, b] of [...pairs]) grid[a] = b;
      sum += Math.max(...grid.slice(0, 9).map((n) => n + 1));
    }
    return sum;`,
  maps: `const counts = new Map(); const seen = new Set();
    for (let i = 0; i < 4e6; i++) { const key = (i * 7919) % 50021; counts.set(key, (counts.get(key) ?? 0) + 1); seen.add(key % 99); }
    return counts.size + seen.size;`,
  text: `let length = 0;
    for (let i = 0; i < 3e5; i++) length += String(i * 31).split("").reverse().join("").replace(/[1-4]+/g, "x").length;
    return length;`,
};

const MOST_ROUNDS = 2;

/** Each function is timed around its call, so neither side's start counts. The best round is taken. */
const TIMING = `const times = {};
  for (const [name, compute] of Object.entries(answer)) {
    const start = performance.now(); compute(); times[name] = (performance.now() - start) / 1000;
  }
  console.log(JSON.stringify(times));`;

type Times = Record<string, number>;

export async function* computationRows({ folder, repeats }: Setup): AsyncGenerator<Row> {
  const each = await timeComputations(join(folder, "computation"), Math.min(repeats, MOST_ROUNDS));
  const sum = (column: 1 | 2): number => each.reduce((total, row) => total + row[column], 0);
  const all: (typeof each)[number] = ["all together", sum(1), sum(2)];
  for (const [name, marked, plain] of [...each, all])
    yield asLong(`an answer's own computation: ${name}`, marked, ["plain Node", plain]);
}

/** Seconds for each computation: as an answer that is being marked, and in plain Node. */
async function timeComputations(
  folder: string,
  rounds: number,
): Promise<[name: string, marked: number, plain: number][]> {
  const names = Object.keys(COMPUTATIONS);
  const answer = Object.entries(COMPUTATIONS).map(
    ([name, body]) => `export function ${name}() { ${body} }\n`,
  );
  const files = {
    "answer.mjs": answer.join(""),
    "plain.mjs": `import * as answer from "./answer.mjs"; ${TIMING}`,
    "work/01-sums/src/index.ts": answer.join(""),
    "course/exercises/01-sums/src/index.ts": "export {};",
    "course/exercises/01-sums/exercise.ts": `import { theTests } from "typegrade";
      export default { title: "Sums", timeLimit: 60, behaviour: [theTests("times")] };`,
    // Only a failure's output is kept.
    "course/exercises/01-sums/tests/times.test.ts": `import { test } from "vitest"; import * as answer from "../src/index";
      test("times", () => { ${TIMING} throw new Error("done"); });`,
  };
  writeFiles(folder, new Map(Object.entries(files)));

  const marked: Times[] = [];
  const plain: Times[] = [];
  for (let round = 0; round < rounds; round++) {
    const out = join(folder, `out-${round}`);
    await measureNode(
      [TYPEGRADE, "grade", join(folder, "work"), "--course", join(folder, "course"), "--out", out],
      ROOT,
    );
    const { submissions }: Results = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
    marked.push(JSON.parse(submissions[0]?.exercises[0]?.checks[0]?.output ?? ""));
    plain.push(JSON.parse((await measureNode(["plain.mjs"], folder)).stdout));
  }
  const best = (all: readonly Times[], name: string): number =>
    Math.min(...all.map((times) => times[name] as number));
  return names.map((name) => [name, best(marked, name), best(plain, name)]);
}
