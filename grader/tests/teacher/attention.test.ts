import { readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readFiles, tempFolder, writeFiles } from "../support/files.js";
import { marked, merged, smallClass, wrongArea } from "../support/made-up-class.js";
import { check, resultsOf } from "../support/made-up-results.js";

const kind = (id) => ({ id, heading: `Heading of ${id}`, nextStep: `Step for ${id}.` });
const tidy = (changes) =>
  smallClass({ evale: marked("evale"), fzoe: marked("fzoe"), mystery: undefined, ...changes });

test("a regrade says whose mark moved and why, and keeps what it replaces", async () => {
  const out = tempFolder();
  expect((await merged(tidy(), out)).said).toContain("Nothing needs your attention");
  const first = readFiles(out);

  const later = tidy({
    alee: marked("alee", { area: wrongArea }),
    bmoss: marked("bmoss", { text: "mended" }),
    evale: undefined,
  });
  const { said } = await merged(later, out);
  expect(said).toMatch(
    /moved since the last run \(3\) - Ann Lee: From 100\/100 to 80\/100\. The work is the same.* Bob Moss: From 80\/100 to 100\/100\. The work changed.* Ed Vale: From 100\/100 to no mark/,
  );
  expect(said).toContain("earlier/1/");
  const kept = readFiles(join(out, "earlier", "1"));
  expect(Object.keys(kept)).toEqual(
    expect.arrayContaining(["results.json", "gradebook.csv", "feedback/evale.html"]),
  );
  expect(first).toMatchObject(kept);

  expect((await merged(later, out)).said).not.toContain("moved");
  writeFiles(out, { "results.json": "damaged" });
  expect((await merged(later, out)).said).toContain("could not be read");
  expect(readdirSync(join(out, "earlier"))).toEqual(["1", "2"]);
  expect(readFiles(join(out, "earlier", "2"))["results.json"]).toBe("damaged");
});

test("a run on fewer exercises compares those that both have", async () => {
  const out = tempFolder();
  await merged(tidy(), out);
  const shapesOnly = tidy({ alee: marked("alee", { sum: check("sum") }) }).submissions.map(
    ({ exercises: [shapes], ...rest }) => ({
      ...rest,
      score: shapes.score,
      maxScore: 60,
      exercises: [shapes],
    }),
  );
  expect((await merged(resultsOf(shapesOnly), out)).said).toMatch(
    /That run marked 01-shapes and 02-pets.*last run \(1\) - Ann Lee: From 60\/60 to 50\/60/,
  );
});

test("the doubts of 300 students fit a screen, and are all in the report", async () => {
  const submissions = Array.from({ length: 300 }, (_each, at) => {
    const submission = marked(`s${at}`, {
      notices: [{ message: `File ${at} is odd.`, doubt: kind(`k${at % 4}`) }],
    });
    submission.exercises[1].notices = [
      { message: "It is empty.", doubt: kind("empty") },
      { message: "Only advice." },
    ];
    return submission;
  });
  const out = tempFolder();
  const { stdout, said } = await merged(resultsOf(submissions), out);
  expect(stdout.slice(stdout.indexOf("Needs your attention")).split("\n").length).toBeLessThan(55);
  expect(said).toMatch(/Heading of k3 \(75\) - s3: File 3 is odd.*And \d+ more\. Next: Step for k3/);
  expect(said).toMatch(/Heading of empty \(300\) - s0 \(02-pets\).*288 more: It is empty/);
  expect(said).not.toContain("Only advice");
  const [list] = /<section id="attention".*?<\/section>/s.exec(readFiles(out)["report.html"]);
  expect(list.match(/File \d+ is odd|It is empty/g)).toHaveLength(600);
});

test("a starter that earns points is named", async () => {
  const results = tidy();
  results.course.exercises[0].stub = results.submissions[0].exercises[0].sources;
  expect((await merged(results, tempFolder())).said).toMatch(
    /starter unchanged \(1\) - Ann Lee: It earns 60 points in 01-shapes/,
  );
});

test("marks that moved in a run that could not finish are told by the next", async () => {
  const out = tempFolder();
  await merged(tidy(), out);
  rmSync(join(out, "feedback"), { recursive: true });
  symlinkSync(join(out, "nowhere", "at all"), join(out, "feedback"), "junction");
  const later = tidy({ bmoss: marked("bmoss") });
  expect((await merged(later, out)).code).toBe(2);
  rmSync(join(out, "feedback"));
  expect((await merged(later, out)).said).toMatch(/moved since the last run \(1\) - Bob Moss: From 80/);
});
