import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { InputError } from "../../src/model/errors.js";
import { writeWhole } from "../../src/system/files.js";
import { asLockedFile, explainingLocks } from "../../src/system/locked-file.js";
import { tempFolder } from "../support/files.js";

const failure = (code) => Object.assign(new Error(code), { code, syscall: "open", path: "marks.csv" });

test("a file that stays locked is named, and one that is let go is simply used", () => {
  const lockedFor = (tries) => () => {
    if (tries-- > 0) throw failure("EBUSY");
    return "read";
  };
  expect(explainingLocks("a.csv", lockedFor(2))).toBe("read");
  expect(() => explainingLocks("a.csv", lockedFor(99))).toThrow(/^a.csv is open in another program/);
  expect(asLockedFile(failure("EBUSY"))).toBeInstanceOf(InputError);
  expect(asLockedFile(failure("ENOENT"))).toBeUndefined();
});

test("a write that fails leaves nothing behind", () => {
  const folder = tempFolder({ "in-the-way/a.txt": "" });
  expect(() => writeWhole(join(folder, "in-the-way"), "text")).toThrow();
  expect(readdirSync(folder)).toEqual(["in-the-way"]);
});
