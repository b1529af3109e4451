import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { handInOf } from "../../src/lms/hand-in.js";
import { downloaded, sentBack } from "./classes.js";

const GRADES = `"Last Name","First Name","Username","Student ID","Last Access","Availability","Total [Total Pts: up to 30 Score] |1","Lab_1 [Total Pts: 20 Score] |12345"
"Park","Kim","k_park","001","","Yes","","Needs Grading"
"Lee","Sam","slee","","","Yes","","12.00"
"Roy","Ann","aroy","003","","Yes","",""
`;
const UPLOAD = `"Last Name","First Name","Username","Student ID","Lab_1 [Total Pts: 20 Score] |12345"
"Park","Kim","k_park","001","17.6"
"Lee","Sam","slee","","13"
`;
const FILES = {
  "Lab_1_k_park_attempt_2026-10-05-09-00-00_my_lab.ts": "88",
  "Lab_1_slee_attempt_2026-10-04-08-00-00_lab.ts": "100",
  "Lab_1_slee_attempt_2026-10-05-10-30-12_lab.ts": "65",
};
const RECEIPT = {
  "Lab_1_k_park_attempt_2026-10-05-09-00-00.txt": "Name: Kim Park (k_park)\nAssignment: Lab_1\n",
};

test.each([
  ["with a receipt", { ...FILES, ...RECEIPT }],
  ["without one", FILES],
])("the last attempt is marked and the other named, %s", async (_name, files) => {
  const { text, about, doubts, results } = sentBack(await downloaded(files), GRADES);
  expect(text).toBe(UPLOAD);
  expect(about).toEqual({
    missing: ["Ann Roy"],
    "earlier-attempts": ["slee"],
    "upload-replaces": ["Sam Lee"],
  });
  expect(doubts[1].message).toMatch(/2026-10-05 10:30:12, and not 2026-10-04 08:00:00/);
  expect(handInOf(results.submissions[1])).toMatchObject({ time: "2026-10-05T10:30:12", namesZone: false });
});

test("its .xls is text with tabs, and in another language the columns keep their order", async () => {
  const marked = await downloaded(FILES);
  const xls = iconv.encode(GRADES.replaceAll('","', '"\t"'), "utf16le", { addBOM: true });
  expect(sentBack(marked, xls).text).toBe(`\ufeff${UPLOAD}`);
  const dutch = (text) =>
    text.replace('"Last Name","First Name","Username"', '"Achternaam","Voornaam","Gebruikersnaam"');
  expect(sentBack(marked, dutch(GRADES)).text).toBe(dutch(UPLOAD));
});

test("a namesake with another username is somebody else", async () => {
  const stem = "Lab_aroy2_attempt_2026-10-05-09-00-00";
  const marked = await downloaded({ [`${stem}_a.ts`]: "88", [`${stem}.txt`]: "Name: Ann Roy (aroy2)\n" });
  expect(sentBack(marked, GRADES).about.unmatched).toEqual(["aroy2"]);
});

test("a column that shows letters gives no upload file, and the reason", async () => {
  const { upload, about } = sentBack(await downloaded(FILES), GRADES.replace("20 Score", "20 Letter"));
  expect([upload, about["no-upload"]]).toEqual([undefined, [expect.stringMatching(/"Letter"/)]]);
});
