import { describe, expect, test } from "vitest";
import { edited, reference, tempFolder, under } from "../support/files.js";
import { grade, lost, reported } from "../support/run.js";

const CIRCLE = "Circle works out its area and perimeter";
const IN_THE_FILE = "a later repository sees what is in the file";
const ANNOUNCED = "each change is announced";

/** By exercise and name: the edits of the reference, the check on the job, and a check that is right in itself. */
const SKIPPED = {
  "01-shapes": {
    "a circle that measures nothing": [
      [[/return (2 \* )?Math\.PI.*/g, "return 0;"]],
      CIRCLE,
      /^Circle tells/,
    ],
    "a circle of one size": [[[/this\.radius/g, "5"]], CIRCLE, /^Circle refuses/],
    "a circle that is not written yet": [
      [[/return (2 \* )?Math\.PI.*/g, 'throw new Error("Method not implemented.");']],
      CIRCLE,
      /^Circle with other bad/,
    ],
  },
  "02-media-files": {
    "a file that refuses nothing": [
      [
        [/if \(this\.is\w+\) throw.*/g, ""],
        [/private state.*/, 'private state = "";'],
        [/this\.state === ("\w+")/g, "this.state.includes($1)"],
        [/this\.state = ("playing"|"recording")/g, "this.state += $1"],
      ],
      "MediaFile refuses to play while recording",
      /keeps its name/,
    ],
  },
  "03-notifications": {
    "an email with no text": [[[/`To: .*`/, '""']], "an email formats itself", /^other emails keep/],
  },
  "04-storage-di": {
    "a file store that never reads its file": [
      [[/JSON\.parse\(readFileSync.*\)\)/, "[]"]],
      IN_THE_FILE,
      /^other damaged files/,
    ],
  },
  "07-name-collisions": {
    "a guest who draws no card": [
      [["return card;", 'return "";']],
      "the card player draws from the top of the deck",
      /deck of its own/,
    ],
  },
  "10-observable": {
    "a silent thermostat": [[[/if \(newValue !== oldValue\).*/g, ""]], ANNOUNCED, /^fahrenheit follows/],
  },
  "11-disposables": {
    "a buffer that holds nothing": [
      [["if (this.#heldLength >= this.capacity) ", ""]],
      "a buffer holds items until their lengths reach its capacity",
      /^other buffers are flushed/,
    ],
  },
};

/** The same for a job that is begun and has a slip. */
const SLIPS = {
  "01-shapes": {
    "a wrong perimeter that spoils the area": [
      [
        ["return this.a + this.b + this.c;", "return this.a * this.b * this.c;"],
        ["(this.a + this.b + this.c) / 2", "this.calculatePerimeter() / 2"],
      ],
      "Triangle works out its area and perimeter",
      /^Triangle refuses a bad/,
    ],
    "C# capitals": [[[/\bcalculate/g, "Calculate"]], CIRCLE, /^Circle refuses/],
  },
  "03-notifications": {
    "plain quotes": [[[/`(To: .*)`/, '"$1"']], "an email formats itself", /^an email keeps/],
    "a missing this": [[[/this\.(?=subject)/, ""]], "an email formats itself", /^an email refuses/],
  },
  "10-observable": {
    "a comparison the wrong way round": [
      [[/!== oldValue/g, "=== oldValue"]],
      ANNOUNCED,
      /^fahrenheit follows/,
    ],
    "a broken Emitter behind a view": [
      [
        [") listener(value);", ") listener;"],
        ["return this.#changes;", "return { subscribe: (each) => this.#changes.subscribe(each) };"],
      ],
      ANNOUNCED,
      /^fahrenheit follows/,
    ],
  },
};

function rowsOf(table, prefix) {
  return Object.entries(table).flatMap(([folder, answers]) =>
    Object.entries(answers).map(([name, [edits, job, other]], index) => {
      const text = edits.reduce((each, [from, to]) => edited(each, from, to), reference(folder));
      return { folder, name, id: `${prefix}${index}`, text, job, other };
    }),
  );
}

const [skipped, slips] = [rowsOf(SKIPPED, "skipped"), rowsOf(SLIPS, "slip")];
const files = [...skipped, ...slips].map(({ id, folder, text }) =>
  under(`${id}/${folder}`, { "src/index.ts": text }),
);
const exercises = Object.keys(SKIPPED).flatMap((each) => ["--exercise", each]);
const { byId } = await grade([tempFolder(Object.assign({}, ...files)), "--jobs", "1", ...exercises]);
const resultOf = ({ id, folder }) => byId[id].exercises.find((each) => each.folder === folder);

describe("a check that is right in itself", () => {
  test.each(skipped)("waits on the job, and shows no failure of its own: $name", (row) => {
    const result = resultOf(row);
    const job = reported(result).find(({ title }) => title === row.job);
    const other = result.checks.find(({ title }) => row.other.test(title));
    expect(job).toMatchObject({ status: "failed" });
    expect(other).toMatchObject({ status: "skipped", score: 0, waitingOn: job.id });
  });

  test.each(slips)("keeps its points when the job only has a slip: $name", (row) => {
    const result = resultOf(row);
    expect(lost(result)).toContain(row.job);
    expect(result.checks.find(({ title }) => row.other.test(title))).toMatchObject({ status: "passed" });
  });
});
