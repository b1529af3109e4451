import { expect, test } from "vitest";
import { downloaded, sentBack } from "./classes.js";

const GRADES = `OrgDefinedId,Username,Last Name,First Name,Email,Essay Points Grade <Numeric MaxPoints:5>,Lab 1 Points Grade <Numeric MaxPoints:20 Weight:10>,End-of-Line Indicator
#001028,#mpark,Park-Roe,Mary-Ann,m@example.org,4,,#
#001029,#slee,Lee,Sam,s@example.org,4,,#
#001030,#aroy,Roy,Ann,a@example.org,4,,#
`;
const UPLOAD = `OrgDefinedId,Username,Last Name,First Name,Lab 1 Points Grade <Numeric MaxPoints:20 Weight:10>,End-of-Line Indicator
#001028,#mpark,Park-Roe,Mary-Ann,17.6,#
#001029,#slee,Lee,Sam,13,#
`;
const column = "Lab 1";

test.each([
  ["in folders", "/"],
  ["flat", " - "],
])("the last attempt is marked, by the time and not the spelling of it: %s", async (_name, joint) => {
  const marked = await downloaded({
    [`397063-2557369 - Mary-Ann Park-Roe - Oct 5, 2026 1030 PM${joint}lab - final 2026.ts`]: "88",
    [`397064-2557369 - Sam Lee - Sep 30, 2026 926 PM${joint}lab.ts`]: "100",
    [`397064-2557369 - Sam Lee - Oct 5, 2026 1230 AM${joint}lab.ts`]: "90",
    [`397064-2557369 - Sam Lee - Oct 5, 2026 1030 AM${joint}lab.ts`]: "65",
    "index.html": "",
  });
  const { text, about } = sentBack(marked, GRADES, { column });
  expect(text).toBe(UPLOAD);
  expect(about).toEqual({ missing: ["Ann Roy"], "earlier-attempts": ["Sam Lee-397064"] });
  expect(marked.submissions[1].identity.earlierAttempts).toEqual([
    "2026-09-30T21:26:00",
    "2026-10-05T00:30:00",
  ]);
});

test("namesakes are ambiguous, unless the site puts the student's number in the name", async () => {
  const grades = GRADES.replace("Roy,Ann", "Lee,Sam");
  const sent = async (student) =>
    sentBack(await downloaded({ [`1-2 - ${student} - Oct 5, 2026 1030 PM/a.ts`]: "50" }), grades, { column });
  expect((await sent("Sam Lee")).about.ambiguous).toEqual(["Sam Lee", "Sam Lee"]);
  expect((await sent("001029 Sam Lee")).rows.slice(1).map(([id]) => id)).toEqual(["#001029"]);
});

test("with several columns and no --column, the class is still matched and the teacher is asked", async () => {
  const { upload, about } = sentBack(
    await downloaded({ "1-2 - Sam Lee - Oct 5, 2026 1030 PM/a.ts": "50" }),
    GRADES,
  );
  expect([upload, about["no-upload"]]).toEqual([
    undefined,
    [expect.stringMatching(/--column "Essay.*--column "Lab 1/s)],
  ]);
  expect(about.missing).toEqual(["Mary-Ann Park-Roe", "Ann Roy"]);
});

test("attempts whose times cannot be read are not guessed between", async () => {
  const marked = await downloaded({
    "1-2 - Sam Lee - 01-02-2026 1030/a.ts": "50",
    "1-2 - Sam Lee - 02-01-2026 1030/a.ts": "60",
  });
  expect(sentBack(marked, GRADES, { column }).about.ambiguous).toEqual(["Sam Lee"]);
});
