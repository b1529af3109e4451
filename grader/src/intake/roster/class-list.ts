import { groupedBy } from "../../model/grouped.js";
import type { Student } from "../../model/roster.js";
import { cellText, filled, squashed } from "./cells.js";
import type { RosterLayout, Table } from "./layout.js";
import { HEADER_DEPTH } from "./layout.js";
import { byTime, readTime } from "./times.js";

// GitHub Classroom, Classroom 50 and a teacher's own sheet differ only in their headings.

/** Headings as `squashed` leaves them. Where a sheet has two for one field, the earlier here wins. */
const HEADINGS = {
  name: "fullname studentname studentsname studentfullname name names student students learner pupil displayname sortablename vollstandigername nomcomplet nombrecompleto nomecompleto naam namn navn nimi etudiant eleve estudiante alumno aluno 姓名 氏名 이름",
  first:
    "firstname first givenname givennames forename forenames vorname prenom nombre nombres nome voornaam fornamn fornavn imie",
  last: "lastname last surname familyname nachname familienname nomdefamille nom apellido apellidos cognome sobrenome achternaam efternamn etternavn nazwisko",
  login:
    "githubusername githublogin githubuser githubhandle githubaccount githubname github gitlabusername username usernames login loginid userlogin user handle netid sisloginid benutzername usuario",
  id: "studentid studentnumber studentno studentnr idnumber rosteridentifier identifier sisuserid sisid sid id userid candidatenumber rollnumber rollno matriculationnumber matrikelnummer matricule matricula numeroetudiant studentnummer 学号 学籍番号",
  email:
    "email emailaddress studentemail mail emailadresse courriel adressedecourriel correo correoelectronico",
  repository: "studentrepositoryname repositoryname repository repo",
  group: "groupname teamname",
  role: "role",
  handedInAt: "submittedat submissiontime submissiontimestamp",
  late: "late",
};
type Field = keyof typeof HEADINGS;

/** A column that a platform's users add to a sheet, such as its own number for each student. */
export interface PlatformColumn {
  /** As `squashed` leaves them. */
  headings: readonly string[];
  read(cell: string): Partial<Student>;
}

interface Columns {
  own: Map<Field, number>;
  platforms: [PlatformColumn, number][];
}

/** These do not say who a student is. */
const NOT_WHO: readonly Field[] = ["role", "handedInAt", "late"];
const STAFF = /^(teacher|instructor|ta|hta|headta|teachingassistant|staff|owner|admin)$/;
/** What gradebooks put in the name's place, in the rows about the assignments. */
const NOT_A_NAME = /^(date|points|pointspossible|(class)?average|total)$/;

export function classListLayout(
  { rows }: Table,
  platformColumns: readonly PlatformColumn[],
): RosterLayout | undefined {
  const [best] = rows
    .slice(0, HEADER_DEPTH)
    .map((row, headerRow) => {
      const columns = columnsOf(row, platformColumns);
      return {
        headerRow,
        columns,
        fit: columns.own.size + columns.platforms.length,
        width: row.filter(cellText).length,
      };
    })
    .filter(({ columns, fit }) => fit > NOT_WHO.filter((field) => columns.own.has(field)).length)
    .sort((a, b) => b.fit - a.fit || b.width - a.width);
  if (!best) return undefined;
  const { headerRow, columns, fit } = best;
  const read = () => {
    const body = rows.slice(headerRow + 1).filter((row) => row.join() !== rows[headerRow]?.join());
    const students = withoutRepeats(body.flatMap((row) => studentIn(row, columns) ?? []));
    const isFromGitHub = rows[headerRow]?.some((cell) => squashed(cell) === "githubid");
    return { students: isFromGitHub ? students.map(underSchoolName) : students };
  };
  return { headerRow, fit, read };
}

function columnsOf(header: readonly string[], platformColumns: readonly PlatformColumn[]): Columns {
  const headings = header.map((cell) => squashed(cell.replace(/\(.*\)\s*$/, "")));
  const columnOf = (known: readonly string[]): number[] => {
    const found = known.map((heading) => headings.indexOf(heading.normalize("NFKD")));
    return found.filter((column) => column >= 0).slice(0, 1);
  };
  const own = Object.entries(HEADINGS).flatMap(([field, known]) =>
    columnOf(known.split(" ")).map((column): [Field, number] => [field as Field, column]),
  );
  const platforms = platformColumns.flatMap((each) =>
    columnOf(each.headings).map((column): [PlatformColumn, number] => [each, column]),
  );
  return { own: new Map(own), platforms };
}

function studentIn(row: readonly string[], { own, platforms }: Columns): Student | undefined {
  const cell = (field: Field): string => cellText(row[own.get(field) ?? -1]);
  const identifiers = filled({
    id: cell("id"),
    login: cell("login").replace(/^@|^(https?:\/\/)?github\.com\/|\/$/gi, ""),
    email: cell("email"),
    repository: cell("repository").replace(/^.*\/(?=.)|(\.git)?\/?$/g, ""),
  });
  const platformCells = platforms
    .map(([column, at]) => ({ column, text: cellText(row[at]) }))
    .filter(({ text }) => text);
  const standIn = Object.values(identifiers)[0] ?? platformCells[0]?.text;
  const name = fullName(cell("name"), cell("first"), cell("last")) || standIn;
  if (!name || STAFF.test(squashed(cell("role"))) || (!standIn && NOT_A_NAME.test(squashed(name))))
    return undefined;

  const student: Student = { name, ...identifiers };
  for (const { column, text } of platformCells) Object.assign(student, column.read(text));
  const isLate = /^(yes|true|late)$/i.test(cell("late"));
  const circumstances = filled({ group: cell("group"), handedInAt: readTime(cell("handedInAt")) });
  return { ...student, ...circumstances, ...(isLate && { late: true }) };
}

/** GitHub Classroom's `name` is whatever the student put on their profile, and `identifier` is the teacher's. */
function underSchoolName(student: Student): Student {
  return student.id && /\p{L},? \p{L}/u.test(student.id) ? { ...student, name: student.id } : student;
}

/** Beside a column for only one half of the name, a plain "Name" is often the other half. */
function fullName(name: string, first: string, last: string): string {
  const isWhole = name !== "" && squashed(name).includes(squashed(first + last));
  if (isWhole || (first && last)) return isWhole ? name : `${first} ${last}`;
  return [first, name, last].filter(Boolean).join(" ");
}

/** Some exports have a row for each attempt, and the last one counts. Two rows with only a name may be two people. */
function withoutRepeats(students: readonly Student[]): Student[] {
  const keyOf = (student: Student): Student | string => {
    const { name, repository, group, handedInAt: _time, late: _late, ...identifiers } = student;
    const isKnown = Object.keys(identifiers).length > 0;
    return isKnown ? JSON.stringify([name, identifiers, repository, group]) : student;
  };

  const attempts = [...groupedBy(students, keyOf).values()];
  return attempts.flatMap((own) => own.sort((a, b) => byTime(a.handedInAt, b.handedInAt)).slice(-1));
}
