import { cellText, squashed } from "../../intake/roster/cells.js";
import { tablesIn } from "../../intake/roster/tables.js";
import { byTime, readTime } from "../../intake/roster/times.js";
import { groupedBy } from "../../model/grouped.js";

export const SCORES_FILE = "scores.csv";

/** The last attempt of one student or group. */
export interface HandIn {
  /** Everyone who is credited with it, in small letters. */
  logins: string[];
  repository?: string;
  handedInAt?: string;
  isLate?: boolean;
}

type Row = Partial<
  Record<"username" | "datetime" | "submissiontag" | "submittedby" | "reviewurl" | "late", string>
>;

/** There is a row for each attempt, and every member of a group repeats the group's rows. */
export function readScores(text: string): { logins: Set<string>; handIns: HandIn[] } {
  const loginOf = ({ username }: Row): string => cellText(username).toLowerCase();
  const byLogin = groupedBy(rowsIn(text).filter(loginOf), loginOf);

  const lastAttempts = [...byLogin.values()]
    .map((rows) => rows.sort((a, b) => byTime(readTime(b.datetime), readTime(a.datetime)))[0] as Row)
    .filter(({ reviewurl, datetime }) => reviewurl || datetime);

  // Without an address, nothing shows that two rows are of one repository.
  const attemptOf = (row: Row): string =>
    JSON.stringify([row.reviewurl || loginOf(row), row.datetime, row.submissiontag, row.submittedby]);
  const handIns = [...groupedBy(lastAttempts, attemptOf).values()].map((rows): HandIn => {
    const { reviewurl = "", datetime, late } = rows[0] as Row;
    return {
      logins: rows.map(loginOf),
      repository: /^https?:\/\/[^/]+\/[^/]+\/([^/]+)/.exec(reviewurl)?.[1]?.toLowerCase(),
      handedInAt: readTime(datetime),
      isLate: /^true$/i.test(cellText(late)),
    };
  });
  return { logins: new Set(byLogin.keys()), handIns };
}

function rowsIn(text: string): Row[] {
  for (const { rows } of tablesIn(text).tables) {
    const headerRow = rows.findIndex((row) => row.some((cell) => squashed(cell) === "username"));
    const headings = rows[headerRow]?.map(squashed);
    if (headings)
      return rows
        .slice(headerRow + 1)
        .map((row) => Object.fromEntries(headings.map((heading, at) => [heading, row[at]])));
  }
  return [];
}
