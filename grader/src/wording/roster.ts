import { shortened } from "./phrases.js";

const SAVE_AS_CSV = 'In your spreadsheet, choose Save As and "CSV UTF-8", then give that file to --roster.';

/** What can be wrong with any CSV file, whatever it is read for. */
export type TableProblems = Pick<
  typeof rosterProblems,
  "unreadable" | "workbook" | "notText" | "otherEncoding" | "unclosedQuote"
>;

export const whyUnreadable = {
  folder: "it is a folder",
  tooLarge: (megabytes: number): string => `it is larger than ${megabytes} MB`,
  absent: "there is no such file",
};

export const rosterProblems = {
  unreadable: (path: string, why: string): string =>
    `The roster ${path} cannot be read: ${why}.\nGive --roster the path of a CSV file.`,
  workbook: (path: string): string =>
    `The roster ${path} is a workbook (.xlsx, .xls, .ods) or a zip, not a CSV file.\n${SAVE_AS_CSV}`,
  notText: (path: string): string => `The roster ${path} is not a text file.\n${SAVE_AS_CSV}`,
  otherEncoding: (path: string, line: number): string =>
    `The roster ${path} is in an encoding that it does not name, so line ${line} would be misread.\n${SAVE_AS_CSV}`,
  unclosedQuote: (path: string): string =>
    `The roster ${path} has a " that is never closed.\nRemove it, or export the file again.`,
  noHeader: (path: string): string =>
    `The roster ${path} has no heading that says who a student is.\nAdd a first row with Name (or First name and Last name), Username, Student ID or Email.`,
  noStudents: (path: string): string =>
    `The roster ${path} has headings and no students.\nCheck that it is the right file.`,
  tooManyCells: (path: string, row: readonly string[]): string =>
    `In the roster ${path}, this row has more cells than there are headings:\n  ${shortened(row.join(" | "), 200)}\nPut a name that holds a comma in "quotes", or give each column a heading.`,
  oddMaximum: (cell: string): string =>
    `The roster gives the assignment's maximum as "${shortened(cell, 40)}", and marks cannot be scaled to that.\nPut the number of points there, or export the file again.`,
  columnNeedsGradebook:
    "--column picks a column of a platform's gradebook that has one for each assignment.\nGive one to --roster, or leave out --column.",
  whichColumn(platform: string, choices: readonly string[], typed: string | undefined): string {
    if (choices.length === 0)
      return `The ${platform} gradebook has no assignment.\nPublish the assignment, then export the gradebook again with its column.`;
    const problem =
      typed === undefined
        ? `The ${platform} gradebook has more than one assignment.`
        : `--column "${typed}" does not name exactly one assignment of the ${platform} gradebook.`;
    const flags = choices.map((choice) => `  --column ${JSON.stringify(choice)}`);
    return [`${problem} Say which gets the marks, with one of:`, ...flags].join("\n");
  },
};
