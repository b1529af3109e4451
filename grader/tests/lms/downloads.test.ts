import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tempFolder, under } from "../support/files.js";
import { outcomes, PETS_ENTRY, zipOf } from "../support/handed-in.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import { grade } from "../support/run.js";

const course = petsCourse();
const work = { [PETS_ENTRY]: PETS };
const says = (pattern) => expect.stringMatching(pattern);

function gradePaths(files, paths) {
  const folder = tempFolder(files);
  return grade([...paths.map((path) => join(folder, path)), "--course", course, "--jobs", "1"]);
}

describe("Canvas", () => {
  const download = {
    "parkkim_4417_90210_lab-1.zip": zipOf(under("My Lab", work)),
    "müllerzoë_LATE_4418_90211_index-2.ts": PETS,
    "leesam_late_4419_90212_index-0b9f2c1e-7a41-4c55-9d0e-3f6a8b1c2d4e.ts": 'export * from "./cat";\n',
    "leesam_late_4419_90213_cat-1.ts": PETS,
    "leesam_late_4419_90214_notes.pdf": "",
    "leesam_4420_90215_01-pets-3.zip": zipOf({ "src/index.ts": PETS }),
    "team_7_4421_90216_1_pets.zip": zipOf(work),
    "LATE_anon_Xy3k9_90217_work.zip": zipOf(work),
    "raylou_4422_text.html": "<p>Sorry</p>",
    "foxmax_4423_link.html": "<a></a>",
    "twoann_4424_90218_index.ts": PETS,
    "twoann_4424_90219_index-1.ts": PETS.replace("meow", "purr"),
  };

  test.each([
    ["its zip", { "submissions.zip": zipOf(download) }, "submissions.zip"],
    ["its unpacked folder, inside another", under("grading/submissions", download), "grading"],
  ])("%s", async (_name, files, path) => {
    const { results, byId } = await gradePaths(files, [path]);
    expect(outcomes(results)).toEqual({
      "parkkim-4417": 100,
      "müllerzoë-4418": 100,
      "leesam-4419": 100,
      "leesam-4420": 100,
      "team_7-4421": 100,
      "anon-Xy3k9": 100,
      "raylou-4422": says(/text or link entry/),
      "foxmax-4423": says(/text or link entry/),
      "twoann-4424": says(/more than one candidate.*index-1\.ts and index\.ts/),
    });
    expect(byId["parkkim-4417"].identity).toEqual({
      platform: "canvas",
      name: "parkkim",
      canvasId: "4417",
      details: { attachment: "90210", attachmentForm: "zip" },
    });
    expect(byId["leesam-4419"].identity).toMatchObject({ name: "leesam", canvasId: "4419", late: true });
    expect(byId["anon-Xy3k9"].identity).toEqual({
      platform: "canvas",
      late: true,
      details: { anonymousId: "Xy3k9", attachment: "90217", attachmentForm: "zip" },
    });
    expect(byId["müllerzoë-4418"].hash).toBe(byId["parkkim-4417"].hash);
  });
});

test("Moodle, in folders and without", async () => {
  const { results, byId } = await gradePaths(
    {
      "CS1-Lab 2-77.zip": zipOf({
        "Zoë Müller_5521_assignsubmission_file/lab.zip": zipOf(work),
        "Zoë Müller_5521_assignsubmission_onlinetext/onlinetext.html": "Done",
        ...under("Kim Park_5522_assignsubmission_file_", work),
        "Participant_5523_assignsubmission_file/mine.ts": PETS,
        "Lou Ray_5524_assignsubmission_onlinetext_/onlinetext.html": "Sorry",
      }),
      "flat/Sam Lee_5525_assignsubmission_file_my_lab.zip": zipOf(work),
      "flat/Ann Two_5526_assignsubmission_file_index.ts": 'export * from "./cat.js";',
      "flat/Ann Two_5526_assignsubmission_file_cat.ts": PETS,
    },
    ["CS1-Lab 2-77.zip", "flat"],
  );
  expect(outcomes(results)).toEqual({
    "Zoë Müller-5521": 100,
    "Kim Park-5522": 100,
    "Participant-5523": 100,
    "Lou Ray-5524": says(/text or link entry/),
    "Sam Lee-5525": 100,
    "Ann Two-5526": 100,
  });
  expect(byId["Zoë Müller-5521"].identity).toMatchObject({ name: "Zoë Müller", moodleId: "5521" });
  expect(byId["Participant-5523"].identity).toEqual({
    platform: "moodle",
    moodleId: "5523",
    details: expect.anything(),
  });
});

test("the folders of gh classroom clone and of Classroom 50 give logins", async () => {
  const dated = "web-1-lab-2_submissions_2026_10_05_T_09_00_00";
  const { results } = await gradePaths(
    {
      ...under("gh/lab-2-submissions/lab-2-kim-park", work),
      ...under(`${dated}/web-1-lab-2-sam`, { ...work, "result.json": "{}", "results.json": "[]" }),
      ...under(`${dated}/web-1-lab-2-group-3`, work),
      ...under("mine/web-1-lab-2-ann-lee", work),
      ...under("mine/web-1-lab-2-lee", work),
      "mine/scores.csv": "\uFEFFusername,first_name\r\nlee,Lee\r\nAnn-Lee,Ann\r\n",
    },
    ["gh", dated, "mine"],
  );
  expect(results.submissions.map(({ id, identity, score }) => [id, identity, score])).toEqual(
    expect.arrayContaining([
      ["kim-park", { platform: "github-classroom", login: "kim-park" }, 100],
      ["sam", { platform: "classroom50", login: "sam" }, 100],
      ["group-3", { platform: "classroom50", name: "group-3" }, 100],
      ["ann-lee", { platform: "classroom50", login: "ann-lee" }, 100],
      ["lee", { platform: "classroom50", login: "lee" }, 100],
    ]),
  );
  expect(results.submissions).toHaveLength(5);
});

test("Blackboard, Brightspace, Gradescope and Google Classroom", async () => {
  const attempt = (login, day) => `Lab 1_${login}_attempt_2026-10-0${day}-09-00-00`;
  const downloads = {
    "gradebook_WEB1_Lab201_2026-10-06-10-00-00.zip": zipOf({
      [`${attempt("kpark", 4)}_index.ts`]: "",
      [`${attempt("kpark", 5)}_lab.zip`]: zipOf(work),
      [`${attempt("kpark", 5)}.txt`]: "Name: Kim Park (kpark)",
      [`${attempt("slee", 5)}.txt`]: "Name: Sam Lee (slee)\nSubmission Field:\nSorry",
    }),
    "Lab 1 Download Oct 6, 2026 1000 AM.zip": zipOf({
      "397063-2557369 - Ann Roy - Oct 5, 2026 926 PM/lab.zip": zipOf(work),
      "397064-2557369 - Bo Wu - Oct 5, 2026 1030 AM - index.ts": PETS,
      "index.html": "",
    }),
    "submissions.zip": zipOf({
      ...under("assignment_123_export/submission_9000", work),
      "assignment_123_export/submission_metadata.yml":
        "submission_9000:\n  :submitters:\n  - :name: Lou Ray\n",
    }),
    "Lab 1-20261006T100000Z-001.zip": zipOf(
      under("Lab 1", { "index.ts": PETS, "index(1).ts": PETS, "mfox.zip": zipOf(work) }),
    ),
  };
  const { results, byId } = await gradePaths(downloads, Object.keys(downloads));
  expect(outcomes(results)).toEqual({
    kpark: 100,
    slee: says(/receipt\.txt/),
    "Ann Roy-397063": 100,
    "Bo Wu-397064": 100,
    submission_9000: 100,
    mfox: 100,
    "files with no owner": says(/do not tell whose they are: index\(1\)\.ts and index\.ts/),
  });
  expect(byId.submission_9000.identity.name).toBe("Lou Ray");
});
