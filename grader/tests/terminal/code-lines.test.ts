import stringWidth from "string-width";
import { expect, test } from "vitest";
import { pointedLines } from "../../src/terminal/code-lines.js";

const pointingAt = (line, word) =>
  pointedLines(line, { file: "a.ts", line: 7, column: line.indexOf(word) + 1, length: word.length }, "look");

test.each([
  ["tabs", "\t\treturn\tslip;"],
  ["wide characters", 'const 名前 = "猫🐈" + slip;'],
  ["a combining accent", 'const a = "e\u0301" + slip;'],
  ["a control character", 'const a = "\u001b[2J" + slip;'],
  ["a very long line", `${"a + ".repeat(5000)}slip${" + a".repeat(5000)}`],
])("the pointer stands under its word after %s", (_name, line) => {
  const [code, pointer] = pointingAt(line, "slip");
  expect(stringWidth(code.slice(0, code.indexOf("slip")))).toBe(pointer.indexOf("^^^^"));
  expect(Math.max(stringWidth(code), stringWidth(pointer))).toBeLessThanOrEqual(80);
  for (const character of ["\t", "\u001b"]) expect(code).not.toContain(character);
});

test("with no column, all the code on the line is pointed at", () => {
  expect(pointedLines("  return a;", { file: "a.ts", line: 7 })).toEqual([
    "    7 │   return a;",
    "      │   ^^^^^^^^^",
  ]);
});
