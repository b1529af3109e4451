import { expect, test } from "vitest";
import { handInOf } from "../../src/lms/hand-in.js";
import { downloaded, sentBack } from "./classes.js";

const METADATA = `---
submission_1:
  :submitters:
  - :name: Kim Park
    :sid: 007
    :email: kim@example.org
  - :name: Sam Lee
    :sid:
    :email: sam@example.org
  :created_at: 2026-10-05 16:00:00.123456000 Z
  :results:
    output: |
      submission_2:
  :history:
  - :created_at: 2026-10-04 16:00:00.000000000 Z
submission_2:
  :submitters: [unclosed
submission_3:
  :submitters:
  - :name: Bo Wu
    :sid: '009'
`;
const MARKS = `First Name,Last Name,SID,Email,Submission ID,Submission Time
Kim,Park,7,kim@example.org,1,
Sam,Lee,8,sam@example.org,1,
Ann,Roy,9,ann@example.org,2,2026-10-06 09:00:00 -0700
Bo,Wu,10,bo@example.org,3,
`;

test("the metadata names each submitter, and the file of marks serves where it is broken", async () => {
  const files = Object.fromEntries([1, 2, 3].map((number) => [`submission_${number}/index.ts`, "80"]));
  const { results, about } = sentBack(
    await downloaded({ ...files, "submission_metadata.yml": METADATA }),
    MARKS,
  );
  const { submissions, roster } = results;
  expect(submissions.map(({ studentName }) => studentName)).toEqual([
    "Kim Park and Sam Lee",
    "Ann Roy",
    undefined,
  ]);
  expect(about).toEqual({ ambiguous: ["Ann Roy", "Bo Wu"], "earlier-attempts": ["submission_1"] });
  expect(handInOf(submissions[0])).toMatchObject({ time: "2026-10-05T16:00:00Z", namesZone: true });
  expect(handInOf(submissions[1], roster.students[2]).time).toBe("2026-10-06T09:00:00-07:00");
});

test("of two folders from one student, the later counts", async () => {
  const record = (number, time) =>
    `submission_${number}:\n  :submitters:\n  - :sid: '7'\n  :created_at: ${time}\n`;
  const metadata = record(1, "2026-10-05 09:00:00 -07:00") + record(2, "2026-10-05 12:00:00 Z");
  const files = { "submission_1/a.ts": "80", "submission_2/a.ts": "60", "submission_metadata.yml": metadata };
  const { submissions } = await downloaded(files);
  expect(submissions).toMatchObject([{ score: 80, identity: { earlierAttempts: ["2026-10-05T12:00:00Z"] } }]);
});
