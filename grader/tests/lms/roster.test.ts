import { parse } from "csv-parse/sync";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readTime } from "../../src/intake/roster/times.js";
import { InputError } from "../../src/model/errors.js";
import { gradebook } from "../../src/teacher/gradebook.js";
import { madeUpResults } from "../support/made-up-marks.js";
import { read } from "./classes.js";

describe("a teacher's own sheet", () => {
  const CLEAN = 'Name,Student ID,Username\n"Šimek, Zoë",007,zoe\nKim O’Park,1002,kim\n';
  const SEMICOLONS = "Name;Student ID;Username\r\nŠimek, Zoë;007;zoe\r\nKim O’Park;1002;kim\r\n";
  test.each([
    ["clean", CLEAN],
    ["with a byte-order mark", `\ufeff${CLEAN}`],
    ["as Unicode text", iconv.encode(SEMICOLONS.replaceAll(";", "\t"), "utf16le", { addBOM: true })],
    ["in Windows-1252", iconv.encode(SEMICOLONS, "windows-1252")],
    ["with a sep= line", `sep=;\r\n${SEMICOLONS}`],
    ["under a title", `Student;;\r\nYear 2, spring;;\r\n;;\r\n${SEMICOLONS};;\r\n`],
    ["with old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    ["in a Markdown fence", `Here it is:\n\n\`\`\`csv\n${CLEAN}\`\`\`\nAnything else?\n`],
    ["with a fence left at its end", `${CLEAN}\`\`\`\n`],
    [
      "as a Markdown table",
      "| Name | Student ID | Username |\n|---|:---:|---|\n| Šimek, Zoë | 007 | zoe |\n| Kim O’Park | 1002 | kim |\n",
    ],
    ["typed by hand", ' STUDENT_id , name , USERNAME\n="007", "Šimek, Zoë", @zoe\n\n1002 , Kim O’Park , kim'],
  ])("%s", (_name, content) => {
    expect(read(content)).toEqual({
      students: [
        { name: "Šimek, Zoë", id: "007", login: "zoe" },
        { name: "Kim O’Park", id: "1002", login: "kim" },
      ],
    });
  });

  test.each([
    ["Name\nPark, Kim\n", "Park, Kim"],
    ["Surname,First name\nPark,Kim\n", "Kim Park"],
    ["Name;Vorname\nPark;Kim\n", "Kim Park"],
    ["Name,Surname\nKim,Park\n", "Kim Park"],
    ["Nom;Prénom\nPark;Kim\n", "Kim Park"],
  ])("the name in %j", (content, name) => {
    expect(read(content).students).toEqual([{ name }]);
  });

  test.each([
    ["a workbook", Buffer.from("504b030414000000", "hex"), /\.xlsx.*\n.*CSV UTF-8/],
    ["an empty file", "", /no heading/],
    ["no header", "Kim Park,kim\n", /no heading/],
    ["only a header", "Name,Username\n", /no students/],
    ["a comma that shifts a row", "Name,Username\nPark, Kim,kim\n", /more cells/],
    ["an open quote", 'Name,Username\n"Kim Park,kim\nAda,ada\n', /never closed/],
  ])("%s is refused", (_name, content, message) => {
    expect(() => read(content)).toThrow(message);
    expect(() => read(content)).toThrow(InputError);
  });
});

describe("a code page that the file does not name", () => {
  const WESTERN = [
    "José García",
    "Jörg Müller",
    "Zoë Brontë",
    "François Lefèvre",
    "Søren Ødegård",
    "João Conceição",
    "Åsa Björk",
    "Iñaki Núñez",
    "Éloïse d’Arcy",
  ];
  const CENTRAL = [
    "Łukasz Wałęsa",
    "Antonín Dvořák",
    "Paweł Żółć",
    "Jiří Černý",
    "Đorđe Šimić",
    "Ştefan Bălan",
  ];
  const namesIn = (names, page) =>
    read(iconv.encode(`Name\r\n${names.join("\r\n")}\r\n`, page)).students.map(({ name }) => name);

  test.each([
    ["windows-1252", WESTERN],
    ["macintosh", WESTERN],
    ["windows-1250", CENTRAL],
    ["iso-8859-2", CENTRAL],
  ])("%s is told from the names", (page, names) => {
    expect(namesIn(names, page)).toEqual(names);
    expect(names.map((name) => namesIn([name], page)[0])).toEqual(names);
  });

  test("an email settles a name that two code pages can spell", () => {
    const sheet = iconv.encode("Name,Email\nIvan Kovač,kovac@example.org\n", "windows-1250");
    expect(read(sheet).students[0].name).toBe("Ivan Kovač");
  });

  test.each([
    ["win1251", "Иван Петров"],
    ["windows-1253", "Νίκος Παπάς"],
    ["gbk", "王伟"],
  ])("%s is refused, since its names would go back garbled", (encoding, name) => {
    const sheet = `Name,Username\nKim Park,kim\n${name},other\n`;
    expect(() => read(iconv.encode(sheet, encoding))).toThrow(/line 3 would be misread.*CSV UTF-8/s);
    expect(read(iconv.encode(sheet, "utf16le")).students[1].name).toBe(name);
  });
});

test("of a row for each attempt, the last one gives the time", () => {
  const sheet = "username,submitted_at,late\nkim,2026-10-09T09:00:00Z,yes\nkim,2026-10-01T09:00:00Z,no\n";
  expect(read(sheet).students).toEqual([
    { name: "kim", login: "kim", handedInAt: "2026-10-09T09:00:00Z", late: true },
  ]);
});

test("a gradebook's rows about its assignments are not students", () => {
  const sheet =
    "Last Name,First Name,Email Address,Lab 1\nDate,,,5 Oct 2026\nPoints,,,100\nDate,Kim,kim@example.org,\n";
  expect(read(sheet).students.map(({ name }) => name)).toEqual(["Kim Date"]);
});

test.each([
  ["Monday, 5 October 2026, 9:05 PM", "2026-10-05T21:05:00"],
  ["Monday, October 5, 2026, 12:05 AM", "2026-10-05T00:05:00"],
  ["Oct 5, 2026 1205 PM", "2026-10-05T12:05:00"],
  ["Sept 5, 2026 905 AM", "2026-09-05T09:05:00"],
  ["Montag, 2. März 2026, 21:05", "2026-03-02T21:05:00"],
  ["mardi 4 août 2026, 21:05", "2026-08-04T21:05:00"],
  ["martes, 6 de octubre de 2026, 21:05", "2026-10-06T21:05:00"],
  ["terça-feira, 6 de outubro de 2026, 21:05", "2026-10-06T21:05:00"],
  ["poniedziałek, 2 listopada 2026, 21:05", "2026-11-02T21:05:00"],
  ["petak, 2. listopada 2026., 21:05", "2026-10-02T21:05:00"],
  ["понедельник, 5 октября 2026, 21:05", "2026-10-05T21:05:00"],
  ["maanantaina 5. lokakuuta 2026, 21.05", "2026-10-05T21:05:00"],
  ["2026年 10月 5日(月曜日) 21:05", "2026-10-05T21:05:00"],
  ["2026-10-05 21:05:30 -0700", "2026-10-05T21:05:30-07:00"],
  ["2026-10-05 21:05:30.123456000 Z", "2026-10-05T21:05:30Z"],
  ["2026/10/05 21:05", "2026-10-05T21:05:00"],
  ["05.10.2026 21:05", "2026-10-05T21:05:00"],
  ["10/16/2026 9:05 PM", "2026-10-16T21:05:00"],
  ["05/10/2026 21:05", undefined],
  ["5 October 2026", undefined],
  ["31 June 2026, 9:00", undefined],
  ["-", undefined],
])("the time %j", (text, time) => {
  expect(readTime(text)).toBe(time);
});

test("in the gradebook no cell is a formula, and what is not graded is blank", () => {
  const ids = ["=1+1", "+cmd", "-cmd", "@SUM(A1)", " =1", "a;=1", "\t=1"];
  const text = gradebook(
    madeUpResults([...ids.map((id) => ({ id, score: 0 })), { id: "broken", reason: "=Damaged." }]),
  );
  const rows = parse(text, { bom: true, columns: true });
  expect(text.startsWith("\ufeffStudent,")).toBe(true);
  expect(rows.flatMap(Object.values).filter((cell) => /(^|;)\s*[=+\-@]/.test(cell))).toEqual([]);
  expect(rows[0]).toMatchObject({ Student: "'=1+1", e1: "0", Total: "0" });
  expect(rows.at(-1)).toMatchObject({ e1: "", Total: "", Percent: "", Status: "not-graded" });
});
