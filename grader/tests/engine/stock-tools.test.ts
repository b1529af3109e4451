import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { edited, ROOT, readFiles, reference, tempFolder, under } from "../support/files.js";
import { gradeAnswers, lost, run } from "../support/run.js";

// Guards the promise that the type tests are ordinary tsd files, and with it our use of tsd's insides.
// runner/course-under-stock-vitest.test.ts does the same for behaviour tests.

const SLIPS = {
  "01-shapes": [/readonly IShape\[\]/, "IShape[]"],
  "02-media-files": [/readonly isPlaying: boolean/, "isPlaying: boolean"],
  "05-logging-levels": [/minLevel\?:/g, "minLevel:"],
};

/** A copy of the exercise with this answer in it, and the project's packages beside it. */
function exerciseWith(folder, answer) {
  const root = tempFolder({
    "tsconfig.base.json": readFileSync(join(ROOT, "exercises", "tsconfig.base.json")),
    ...under(folder, { ...readFiles(join(ROOT, "exercises", folder)), "src/index.ts": answer }),
  });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"), "junction");
  symlinkSync(
    join(ROOT, "exercises", folder, "node_modules"),
    join(root, folder, "node_modules"),
    "junction",
  );
  return join(root, folder);
}

async function tsdFailures(cwd) {
  const script = `require("tsd")
    .default({ cwd: process.cwd(), testFiles: ["*/*.test-d.ts"] }).then((found) => console.log(JSON.stringify(found)))`;
  const { stdout } = await run(process.execPath, ["--input-type=commonjs", "--eval", script], { cwd });
  const inTests = JSON.parse(stdout).filter(({ fileName }) => fileName.endsWith(".test-d.ts"));
  const groupOf = ({ fileName, line }) =>
    readFileSync(fileName, "utf8")
      .split("\n")
      .slice(0, line)
      .findLast((text) => text.startsWith("// check: "))
      ?.slice(10);
  return new Set(inTests.map(groupOf));
}

test.each(Object.entries(SLIPS))(
  "%s, partly right, fails the same checks in stock tsd",
  async (folder, slip) => {
    const answer = edited(reference(folder), ...slip);
    const { checks } = (await gradeAnswers(folder, { answer })).answer;
    const ofTypes = checks.filter(({ layer }) => layer === "types");
    const lostTitles = lost({ checks: ofTypes });

    expect(lostTitles.length).toBeGreaterThan(0);
    expect(lostTitles.length).toBeLessThan(ofTypes.length);
    expect(await tsdFailures(exerciseWith(folder, answer))).toEqual(new Set(lostTitles));
  },
);
