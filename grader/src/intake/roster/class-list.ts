import type { Student } from "../../model/roster.js";
import { cellText, filled, squashed } from "./cells.js";
import type { RosterLayout, Table } from "./layout.js";
import { HEADER_DEPTH } from "./layout.js";

// GitHub Classroom, Classroom 50 and a teacher's own sheet differ only in their headings.

/** Headings as `squashed` leaves them. Where a sheet has two for one field, the earlier here wins. */
const HEADINGS = {
  name: "fullname studentname studentsname studentfullname name names student students learner pupil displayname sortablename vollstandigername nomcomplet nombrecompleto nomecompleto naam namn navn nimi etudiant eleve estudiante alumno aluno 姓名 氏名 이름",
  first:
    "firstname first givenname givennames forename forenames vorname prenom nombre nombres nome voornaam fornamn fornavn imie",
  last: "lastname last surname familyname nachname familienname nomdefamille nom apellido apellidos cognome sobrenome achternaam efternamn etternavn nazwisko",
  login:
    "githubusername githublogin githubuser githubhandle githubaccount githubname github gitlabusername username usernames login loginid userlogin user handle netid sisloginid benutzername usuario",
  id: "studentid studentnumber studentno studentnr idnumber rosteridentifier identifier sisuserid sisid id userid candidatenumber rollnumber rollno matriculationnumber matrikelnummer matricule matricula numeroetudiant studentnummer 学号 学籍番号",
  email:
    "email emailaddress studentemail mail emailadresse courriel adressedecourriel correo correoelectronico",
  canvasId: "canvasid canvasuserid",
  repository: "studentrepositoryname repositoryname repository repo",
  group: "groupname teamname",
  role: "role",
};
type Field = keyof typeof HEADINGS;

const STAFF = /^(teacher|instructor|ta|hta|headta|teachingassistant|staff|owner|admin)$/;

export function classListLayout({ rows }: Table): RosterLayout | undefined {
  const [best] = rows
    .slice(0, HEADER_DEPTH)
    .map((row, headerRow) => ({ headerRow, columns: columnsOf(row), width: row.filter(cellText).length }))
    .filter(({ columns }) => [...columns.keys()].some((field) => field !== "role"))
    .sort((a, b) => b.columns.size - a.columns.size || b.width - a.width);
  if (!best) return undefined;
  const { headerRow, columns } = best;
  const read = () => {
    const body = rows.slice(headerRow + 1).filter((row) => row.join() !== rows[headerRow]?.join());
    const students = withoutRepeats(body.flatMap((row) => studentIn(row, columns) ?? []));
    const isFromGitHub = rows[headerRow]?.some((cell) => squashed(cell) === "githubid");
    return { students: isFromGitHub ? students.map(underSchoolName) : students };
  };
  return { headerRow, fit: columns.size, read };
}

function columnsOf(header: readonly string[]): Map<Field, number> {
  const headings = header.map((cell) => squashed(cell.replace(/\(.*\)\s*$/, "")));
  const columns = new Map<Field, number>();
  for (const [field, known] of Object.entries(HEADINGS)) {
    const heading = known.split(" ").find((each) => headings.includes(each.normalize("NFKD")));
    if (heading) columns.set(field as Field, headings.indexOf(heading.normalize("NFKD")));
  }
  return columns;
}

function studentIn(row: readonly string[], columns: ReadonlyMap<Field, number>): Student | undefined {
  const cell = (field: Field): string => cellText(row[columns.get(field) ?? -1]);
  if (STAFF.test(squashed(cell("role")))) return undefined;
  const details = filled({
    id: cell("id"),
    login: cell("login").replace(/^@|^(https?:\/\/)?github\.com\/|\/$/gi, ""),
    email: cell("email"),
    canvasId: cell("canvasId"),
    repository: cell("repository").replace(/^.*\/(?=.)|(\.git)?\/?$/g, ""),
  });
  const name = fullName(cell("name"), cell("first"), cell("last")) || Object.values(details)[0];
  return name ? { name, ...details, ...filled({ group: cell("group") }) } : undefined;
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

/** Some exports have a row for each attempt. Two rows with nothing but the same name may be two people. */
function withoutRepeats(students: readonly Student[]): Student[] {
  const keyed = students.map((student, index) => {
    const isKnown = student.id ?? student.login ?? student.email ?? student.canvasId;
    return [isKnown ? JSON.stringify(student) : index, student] as const;
  });
  return [...new Map(keyed).values()];
}
