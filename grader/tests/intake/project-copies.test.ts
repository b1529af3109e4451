import { expect, test } from "vitest";
import { holdsProject } from "../../src/intake/answers/project-copy.js";
import { itemOnDisk } from "../../src/intake/tree/disk.js";
import { tempFolder } from "../support/files.js";

test.each([
  ["js/App.JS", true],
  ["js/app.ts", true],
  ["index.html", false],
  ["app.js", false],
])("a folder with only %s is a copy of a page's project: %s", (path, isCopy) => {
  const project = { editable: ["js/app.js", "index.html"], testPaths: [], stub: {} };
  expect(holdsProject(itemOnDisk(tempFolder({ [path]: "" }), "download"), project)).toBe(isCopy);
});
