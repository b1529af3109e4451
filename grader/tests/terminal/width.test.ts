import stringWidth from "string-width";
import { expect, test } from "vitest";
import { shellWord } from "../../src/terminal/shell.js";
import { fitted, rowsOf, widthOf } from "../../src/terminal/width.js";
import { wrapParagraph } from "../../src/terminal/wrap.js";
import { seededRandom } from "../../src/testing.js";
import { run } from "../support/run.js";

const PIECES = ["a", "Zoë", "e\u0301", "山田", "김", "👩‍🔬", "ｱ", "✓", "→", "…", " ", "ł"];

test("the quick way to a width agrees with string-width, for every character up to the symbols", () => {
  const characters = Array.from({ length: 0x2800 }, (_, code) => String.fromCodePoint(code));
  expect(characters.filter((each) => widthOf(each) !== stringWidth(each))).toEqual([]);
  expect(widthOf("\x1b[31m山a\x1b[39m")).toBe(3);
});

test("any text is fitted to its column, and cut into rows that fit and lose nothing", () => {
  const random = seededRandom("widths");
  for (let round = 0; round < 200; round += 1) {
    const text = Array.from({ length: random.pick([0, 1, 5, 30]) }, () => random.pick(PIECES)).join("");
    const width = random.pick([4, 7, 12, 40]);
    expect(stringWidth(fitted(text, width)), text).toBe(width);
    const rows = rowsOf(text, width);
    expect(Math.max(...rows.map((row) => stringWidth(row))), text).toBeLessThanOrEqual(width);
    expect(rows.join("").normalize()).toBe(text.normalize());
  }
});

test("prose is wrapped by its width, and a command stays whole", () => {
  expect(wrapParagraph("山田 太郎 さん", 10)).toEqual(["山田 太郎", "さん"]);
  expect(wrapParagraph("山".repeat(8), 10)).toEqual(["山".repeat(5), "山".repeat(3)]);
  expect(wrapParagraph("To get it back, run: node 'my lab/t.js' reset pets", 24)).toEqual([
    "To get it back, run:",
    "node 'my lab/t.js' reset pets",
  ]);
});

test.skipIf(process.platform === "win32")("a Unix shell reads each word back as it was", async () => {
  const words = [
    "plain",
    "two words",
    "it's",
    "$HOME",
    "a*",
    "#1",
    "a;b",
    "`x`",
    "~",
    "",
    'q"q',
    "a\\b",
    "山",
  ];
  const { stdout } = await run("sh", [
    "-c",
    `printf '%s\\n' ${words.map((word) => shellWord(word)).join(" ")}`,
  ]);
  expect(stdout).toBe(`${words.join("\n")}\n`);
});

test.each([
  ["..\\grader\\bin\\typegrade.js", "../grader/bin/typegrade.js"],
  ["C:\\My Lab\\", '"C:/My Lab/"'],
  ["\\\\school\\home$\\kim", '"//school/home$/kim"'],
  ["a,b", '"a,b"'],
  ["kim's $lab", "'kim''s $lab'"],
])("on Windows, %s is written %s", (word, written) => {
  expect(shellWord(word, "win32")).toBe(written);
});
