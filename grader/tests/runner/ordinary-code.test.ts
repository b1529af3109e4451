import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { tempFolder } from "../support/files.js";
import { IMPORTS, ORDINARY, PARTS, PRINTING } from "../support/ordinary-code.js";
import { byTitle, probeCourse } from "../support/probes.js";
import { gradeAnswers, run } from "../support/run.js";

const NAMES = Object.keys(ORDINARY);
const ANSWER = {
  ...PARTS,
  "index.ts": `${IMPORTS}
    export const cases = { ${NAMES.map((name) => `async "${name}"() { ${ORDINARY[name]} }`).join(",\n")} };
    export function print() { ${PRINTING} }`,
};

let outside = {};
let inside = {};

beforeAll(async () => {
  const folder = tempFolder({
    ...ANSWER,
    "main.ts": `import { cases, print } from "./index";
      const results = {};
      for (const name in cases) results[name] = JSON.stringify(await cases[name]());
      console.error(JSON.stringify(results));
      print();`,
  });
  const outfile = join(folder, "main.mjs");
  buildSync({
    ...{ entryPoints: [join(folder, "main.ts")], outfile, bundle: true, logLevel: "silent" },
    ...{ platform: "node", format: "esm", target: "es2022" },
    banner: {
      js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url), module = {};',
    },
  });
  const { stdout, stderr } = await run(process.execPath, ["--no-warnings", outfile], {
    env: { TMPDIR: folder },
  });
  outside = { results: JSON.parse(stderr), printed: stdout };

  const course = probeCourse({
    ...Object.fromEntries(
      NAMES.map((name) => [
        name,
        `expect(JSON.stringify(await answer.cases["${name}"]())).toBe(${JSON.stringify(outside.results[name])});`,
      ]),
    ),
    printing: "answer.print(); expect.unreachable();",
  });
  inside = byTitle((await gradeAnswers("01-pets", { ANSWER }, ["--course", course])).ANSWER);
});

test.each(NAMES)("%s: as in plain Node", (name) => {
  const { status, message, expected, received, detail, location } = inside[name];
  expect(status, JSON.stringify({ message, detail, location, expected, received }, null, 1)).toBe("passed");
});

test("the console prints what Node's does", () => {
  expect(outside.printed).toContain("(index)");
  expect(inside.printing.output).toBe(outside.printed);
});
