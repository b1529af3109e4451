import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lookalikeDoubts } from "../../src/report/lookalikes/doubts.js";
import { findLookalikes } from "../../src/report/lookalikes/find-lookalikes.js";
import { fingerprintsOf } from "../../src/report/lookalikes/fingerprints.js";
import { lex } from "../../src/report/lookalikes/lex.js";
import { disguised } from "../support/disguise.js";
import { ROOT, readFiles, reference } from "../support/files.js";
import { honestNotifications, honestShapes, inOwnWords, randomFrom } from "../support/honest-answers.js";
import { resultsOf, student, work } from "../support/made-up-results.js";

const CORE = ["01-shapes", "02-media-files", "03-notifications", "04-storage-di", "05-logging-levels"];
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const withoutGiven = ({ "support.ts": _given, ...files }) => files;
const stubOf = (folder) => withoutGiven(readFiles(join(ROOT, "exercises", folder, "src")));

/** The reference answer, then the alternatives. */
function rightAnswers(folder) {
  const base = join(ROOT, "solutions", folder);
  const alternatives = readdirSync(join(base, "alternatives")).map((name) =>
    join(base, "alternatives", name),
  );
  return [base, ...alternatives].map((each) => withoutGiven(readFiles(join(each, "src"))));
}

/** The forms are few, so some come out the same to the letter. Those would be copies, and are left out. */
function honest(write, count, seed) {
  const random = randomFrom(seed);
  const texts = new Set();
  while (texts.size < count) texts.add(write(random));
  return [...texts].map((text) => ({ "index.ts": text }));
}

const PADDING = reference("05-logging-levels") + reference("04-storage-di");

function leads(answers, stub = {}) {
  const submissions = answers.map((sources, index) => student(`s${index}`, [work("one", [], sources)]));
  return findLookalikes(resultsOf(submissions, { stubs: { one: stub } }));
}
const pairs = (answers, stub = {}) => leads(answers, stub).map(({ students }) => students);

describe.each(CORE)("%s", (folder) => {
  const answers = rightAnswers(folder);

  test("independent right answers are not flagged, together or two at a time", () => {
    expect(pairs(answers, stubOf(folder))).toEqual([]);
    for (const [index, first] of answers.entries()) {
      for (const second of answers.slice(index + 1))
        expect(pairs([first, second], stubOf(folder))).toEqual([]);
    }
  });

  test("a disguised copy of any of them is the only pair", () => {
    for (const [index, original] of answers.entries()) {
      const copy = mapValues(original, disguised);
      expect(pairs([...answers, copy], stubOf(folder))).toEqual([[index, answers.length]]);
    }
  });

  test("names, comments, order and layout make no difference at all", () => {
    for (const answer of answers)
      expect(fingerprintsOf(mapValues(answer, disguised))).toEqual(fingerprintsOf(answer));
  });
});

describe.each([
  ["01-shapes", honestShapes],
  ["03-notifications", honestNotifications],
])("among plain answers to %s", (folder, write) => {
  const original = rightAnswers(folder)[1];

  test.each([0, 3, 8, 30, 200, 1000])("of which there are %i, only the planted copy is flagged", (count) => {
    const answers = [original, ...honest(write, count, 1), mapValues(original, disguised)];
    expect(pairs(answers, stubOf(folder))).toEqual([[0, count + 1]]);
  });

  test.each([1, 4, 30, 200])(
    "exact copies of ordinary ones among %i are strong leads, padded or not",
    (count) => {
      const answers = honest(inOwnWords(write), count, count);
      const text = answers[0]["index.ts"];
      const copies = {
        same: { "other.ts": text.replaceAll("\n", "\r\n").replaceAll("  ", "\t") },
        after: { "index.ts": text + PADDING },
        "far down": { "index.ts": `${"// Mine.\n".repeat(12_000)}${PADDING}${text}` },
      };
      for (const [name, copy] of Object.entries(copies)) {
        const found = leads([...answers, copy]).find(({ students }) => students.includes(count));
        expect(found, name).toMatchObject({ students: [0, count], isStrong: true });
        expect(found.matches[0].wordForWord).toBe(name === "same" ? "same" : "padded");
      }
    },
  );

  test.each([2, 3, 5, 8, 12, 20, 30])("at most 2 of 50 honest classes of %i raise a lead", (count) => {
    const classes = Array.from({ length: 50 }, (_, seed) => honest(write, count, 100 * count + seed));
    expect(classes.filter((answers) => pairs(answers).length > 0).length).toBeLessThanOrEqual(2);
  });
});

describe("in a class of thirty", () => {
  const others = honest(honestShapes, 30, 2);
  const [, first, second] = rightAnswers("01-shapes");
  const whole = (files) => Object.values(files).join("\n");

  test("a whole copy ranks above a padded one", () => {
    const padded = { "index.ts": disguised(whole(second)) + reference("05-logging-levels") };
    const found = leads([second, padded, first, mapValues(first, disguised), ...others]);
    expect(found.map(({ students }) => students)).toEqual([
      [2, 3],
      [0, 1],
    ]);
    expect(found[0].matches[0].likeness).toBe(100);
    expect(found[1].matches[0].likeness).toBeLessThan(90);
  });

  test("everyone in a group of six is named, without listing all of its pairs", () => {
    const found = pairs([...Array(6).fill(first), ...others]);
    expect([...new Set(found.flat())].sort()).toEqual([0, 1, 2, 3, 4, 5]);
    expect(found.length).toBeLessThan(15);
  });

  test("code that half the class has built on, as from a lecture, is no lead", () => {
    const builtOn = others.slice(15).map((own) => ({ ...own, "lecture.ts": whole(first) }));
    expect(pairs([...builtOn, ...others.slice(0, 15)])).toEqual([]);
  });

  test("half the class with the very same file are all named", () => {
    const found = pairs([...Array(15).fill(first), ...others.slice(15)]);
    expect(found).toEqual(Array.from({ length: 14 }, (_, index) => [0, index + 1]));
  });

  test("a copy with another name in its heading is found by the words that nobody else has", () => {
    const text = others[0]["index.ts"].replaceAll(
      "Bad length",
      "That is no length for any shape that I know of",
    );
    const signed = (name) => ({
      "index.ts": `// By ${name}\n// The formula is from my old maths book\n${text}`,
    });
    expect(pairs([signed("Kim"), signed("Lee"), ...others.slice(1)])).toEqual([[0, 1]]);
  });

  test("work that is not started is no lead, and neither is what others kept of that older stub", () => {
    const handedIn = (sources, started) => [work("one", [], sources, { started })];
    const kept = others.slice(0, 2).map((own) => ({ ...own, "helpers.ts": PADDING }));
    const submissions = [
      ...[1, 2].map(() => handedIn({ "helpers.ts": PADDING }, false)),
      ...[...kept, ...others.slice(2)].map((sources) => handedIn(sources, true)),
    ].map((exercises, index) => student(`s${index}`, exercises));
    expect(findLookalikes(resultsOf(submissions))).toEqual([]);
  });

  test("the stub is no lead, even if only two students kept it", () => {
    expect(pairs([first, first, ...others])).toEqual([[0, 1]]);
    expect(pairs([first, first, ...others], first)).toEqual([]);
  });

  test("the shared lines are marked in each file's own numbering", () => {
    const text = whole(first);
    const moved = `${"// Mine.\r\n".repeat(500)}${text}\nlet mine = (1 % 2) ^ (3 << 4) ^ ~5 ^ (6 >> 7);`;
    const [[[, own]], [[path, copied]]] = leads([{ "a.ts": text }, { "b.ts": moved }, ...others])[0]
      .matches[0].lines;
    expect(path).toBe("b.ts");
    expect(own.length).toBeGreaterThan(0);
    expect(copied).toEqual(own.map((range) => range.map((line) => line + 500)));
  });
});

test("small likenesses in several exercises add up to a lead", () => {
  const small = { "a.ts": "function f(a, b) { while (a-- > b) { b = (b << 1) % a ^ ~b; } return a ?? -b; }" };
  const both = (ids) =>
    resultsOf(
      ["kim", "lee"].map((name) =>
        student(
          name,
          ids.map((id) => work(id, [], small)),
        ),
      ),
    );
  expect(findLookalikes(both(["a"]))).toEqual([]);
  expect(findLookalikes(both(["a", "b", "c"])).map(({ matches }) => matches.length)).toEqual([3]);
});

test("a strong lead is a doubt, and earlier work is compared with this class alone", () => {
  const [first, second, third] = rightAnswers("01-shapes");
  const submissions = Object.entries({ kim: first, lee: first, sam: first, tam: second }).map(
    ([id, sources]) => student(id, [work("one", [], sources)]),
  );
  const earlier = Object.entries({ una: second, val: third, wes: third }).map(([id, sources]) => ({
    id,
    from: "2025",
    answers: { one: sources },
  }));
  const results = resultsOf(submissions, { earlier });
  const found = findLookalikes(results);
  const doubts = lookalikeDoubts(results, found).map(({ submissions, message }) => [submissions, message]);
  expect(doubts.sort()).toEqual([
    [["kim", "lee", "sam"], "Alike in 01-one (the same, word for word)."],
    [["tam"], "Like the work of una (2025) in 01-one (the same, word for word)."],
  ]);
  expect(found.find(({ earlierName }) => earlierName).matches[0].earlierSources).toEqual(second);
});

describe("reading source", () => {
  const tokensOf = (source) => {
    const tokens = [];
    lex(source, (kind, text, start) => tokens.push({ kind, text, start }));
    return tokens;
  };

  test("tells comments, strings and patterns apart", () => {
    const kinds = tokensOf(`f("//", /['/]/g, a / 2) // it's`).map(({ kind, text }) => `${kind} ${text}`);
    expect(kinds.filter((each) => !each.startsWith("symbol"))).toEqual([
      "word f",
      'string "//"',
      "string /['/]/g",
      "word a",
      "number 2",
      "comment // it's",
    ]);
  });

  test("loses nothing of any text, however broken", () => {
    const random = randomFrom(3);
    const pieces = [..."/*\"'`\\[](){}=>.1aé李 \n\r\u2028\u0000😀", "class ", "return "];
    for (let round = 0; round < 500; round++) {
      const source = Array.from({ length: 60 }, () => pieces[Math.floor(random() * pieces.length)]).join("");
      const tokens = tokensOf(source);
      expect(tokens.every(({ text, start }) => source.startsWith(text, start))).toBe(true);
      expect(
        tokens
          .map(({ text }) => text)
          .join("")
          .replace(/\s/g, ""),
      ).toBe(source.replace(/\s/g, ""));
      fingerprintsOf({ "a.ts": source });
    }
  });

  test.each(["(/[", "/*", '"\\', "`\\", "(", "=/[\\"])("gets through a megabyte of %s", (piece) => {
    const source = { "a.ts": piece.repeat(1_000_000 / piece.length) };
    expect(pairs([source, source])).toEqual([]);
  });
});
