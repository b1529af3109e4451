import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jsonSchemas } from "../../build/json-schemas.js";
import { ROOT } from "../support/files.js";

test.each(jsonSchemas())("%s is up to date; if not, run `pnpm schemas`", (name, text) => {
  expect(readFileSync(join(ROOT, "schemas", name), "utf8")).toBe(text);
});
