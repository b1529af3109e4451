import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { answerOf, exerciseOf, readAssignment } from "../support/assignments.js";
import { describeInBrowser } from "../support/browser.js";
import { edited, tempFolder, under } from "../support/files.js";
import { IMPORTS, ORDINARY, PARTS, PRINTING } from "../support/ordinary-code.js";
import { probeExercise } from "../support/probes.js";
import { grade } from "../support/run.js";
import {
  addressOf,
  asShown,
  download,
  IS_THOROUGH,
  jumpTo,
  loadZip,
  newMachine,
  shownVerdicts,
  visit,
  writeSite,
  zipOf,
} from "./in-page.js";

// A browser has stand-ins for Node's modules. Code must not be able to tell.

const ASSIGNMENTS = [
  ...["jest-page", "mocha", "node-test", "packages"],
  ...(IS_THOROUGH ? ["jest-commonjs", "jest-typescript", "mocha-jsdom", "jasmine", "scripts"] : []),
];

/** The manual names these as differences. */
const NEED_NODE = ["fs, handles", "fs, streams", "crypto"];
/** In a browser it goes by the clock, which a busy machine can use up. */
const { "one file written over and over": _timed, ...untimed } = ORDINARY;

const CASES = {
  ...untimed,
  inspect: edited(ORDINARY.inspect, "Promise.resolve(1), ", ""),
  streams: `const f = file(); await pipeline(Readable.from(["a", "é"]), fs.createWriteStream(f));
    await using handle = await fsp.open(f); return [await fs.createReadStream(f, "utf8").toArray(), await handle.readFile("utf8")];`,
  randomness:
    "return [crypto.randomUUID().length, nodeCrypto.randomBytes(4).length, nodeCrypto.randomInt(1)];",
  "time zone and language": `const d = new Date(2020, 5, 1, 23); return [d.toISOString(), d.getDay(), d.getTimezoneOffset(), String(d),
    +new Date("2020-06-01T10:00"), +new Date("June 1, 2020"), d.toLocaleString(), new Intl.DateTimeFormat().format(d), (1234.5).toLocaleString()];`,
  "a browser's own globals": `return [typeof self, typeof indexedDB, typeof caches, typeof importScripts, typeof XMLHttpRequest,
    typeof postMessage, typeof Worker, typeof location, await codeOf(() => name)];`,
  printing: `${PRINTING} return 0;`,
};
/** Each test fails, and so shows what its case gave. */
const PROBES = Object.fromEntries(
  Object.keys(CASES).map((name) => [
    name,
    `expect(JSON.stringify(await answer.cases["${name}"]())).toBe("");`,
  ]),
);
const ORDINARY_ANSWER = under("src", {
  ...PARTS,
  "index.ts": `${IMPORTS}
    export const cases = { ${Object.entries(CASES)
      .map(([name, body]) => `async "${name}"() { ${body} }`)
      .join(",\n")} };`,
});

describeInBrowser("the runner in a browser", () => {
  const inNode = {};
  const inPage = {};

  beforeAll(async () => {
    const exercises = { ordinary: probeExercise(PROBES, { timeLimit: 20 }) };
    const answers = { ordinary: ORDINARY_ANSWER };
    for (const name of ASSIGNMENTS) {
      const assignment = readAssignment(name);
      answers[name] = answerOf(assignment);
      const stub = Object.fromEntries(Object.keys(answers[name]).map((path) => [path, "throw 0;"]));
      exercises[name] = { ...exerciseOf(assignment), ...stub };
    }
    const laidOut = (each) =>
      Object.assign({}, ...Object.entries(each).map(([name, files]) => under(`exercises/${name}`, files)));
    const course = tempFolder(laidOut(exercises));

    const machine = await newMachine({ offline: true, timezoneId: "Pacific/Auckland", locale: "de-DE" });
    const page = await visit(machine, addressOf(await writeSite(course)));
    await loadZip(page, zipOf(laidOut(answers)));
    for (const name of Object.keys(exercises)) {
      await jumpTo(page, name);
      inPage[name] = await shownVerdicts(page);
    }
    const handedIn = tempFolder({ "kim-example.zip": await download(page) });
    const { results } = await grade([join(handedIn, "kim-example.zip"), "--course", course, "--jobs", "1"]);
    for (const result of results.submissions[0].exercises) inNode[result.folder] = asShown(result);
  });

  test.each(ASSIGNMENTS)("%s gets the verdicts that it gets in Node", (name) => {
    expect(inNode[name].checks.join()).toContain("passed");
    // A stack that is printed names the runner's own script.
    const withoutStacks = (shown) => JSON.parse(JSON.stringify(shown).replace(/\\n +at [^\\"]*/g, ""));
    expect(withoutStacks(inPage[name])).toEqual(withoutStacks(inNode[name]));
  });

  const failureIn = ({ ordinary }, name) => ordinary.failures.find(({ heading }) => heading === name);

  test.each(Object.keys(CASES).filter((name) => !NEED_NODE.includes(name)))("%s: as in Node", (name) => {
    expect(failureIn(inNode, name).received).toBeDefined();
    expect(failureIn(inPage, name)).toEqual(failureIn(inNode, name));
  });

  test.each(NEED_NODE)("%s: says that it needs Node", (name) => {
    expect(failureIn(inPage, name).detail).toContain("does not work in a browser");
  });
});
