import type { DoubtKind } from "../model/doubt.js";
import type { Deadline } from "../model/final-mark.js";
import { moment } from "./final-mark.js";
import { counted, shortened } from "./phrases.js";

export const OPTIONS = {
  due: 'the deadline, such as "2026-03-01 23:59" or "2026-03-01 23:59 Europe/Berlin"',
  penalty: "the share of the maximum to take off for each started day",
  cap: "the most to take off for lateness (default: 100)",
};

const FORM = "Write it as 2026-03-01T23:59, with +01:00 or Europe/Berlin after it if you like.";

export const timeProblems = {
  unreadable: (typed: string): string => `"${shortened(typed, 60)}" is not a date and time. ${FORM}`,
  dayOrMonth: (typed: string): string => `In "${typed}", either number could be the month. ${FORM}`,
  unknownZone: (zone: string): string =>
    `"${shortened(zone, 40)}" is not a time zone that has one meaning. Use an offset such as +01:00, or a name such as Europe/Berlin.`,
};

export const optionProblems = {
  percentage: "Give a percentage from 0 to 100, such as 10.",
  due: (problem: string): string => `--due: ${problem}`,
  needsDue: '--late-penalty and --late-cap need a deadline.\nAdd one, as in --due "2026-03-01 23:59".',
  needsPenalty: "--late-cap limits the penalty, and there is none.\nAdd one, as in --late-penalty 10.",
  otherDeadlines: (one: string, other: string): string =>
    `${one} and ${other} were made with different deadlines or penalties.\nGive merge the right --due, --late-penalty and --late-cap.`,
};

export const lateDoubts = {
  late: {
    id: "late",
    heading: "Handed in late",
    nextStep: "To give an extension, use Due in decisions.csv. To take points off by hand, use Add.",
  },
  noTime: {
    id: "no-hand-in-time",
    heading: "No time of handing in was recorded, so nothing is taken off for lateness",
    nextStep: "Look the times up on your platform, and take points off with Add in decisions.csv.",
  },
} satisfies Record<string, DoubtKind>;

const MINUTE = 60_000;
const UNITS = { day: 24 * 60 * MINUTE, hour: 60 * MINUTE, minute: MINUTE, second: 1000 };

/** In its largest unit, rounded down. */
function duration(milliseconds: number): string {
  const [unit, size] = Object.entries(UNITS).find(([, each]) => milliseconds >= each) ?? ["second", 1000];
  const count = Math.floor(milliseconds / size);
  return `${count * size < milliseconds ? "Over " : ""}${counted(count, unit)}`;
}

export const lateness = {
  flagged: "The platform says so. Nothing is taken off.",
  late: (milliseconds: number, pointsOff: number): string =>
    `${duration(milliseconds)} late. ${pointsOff > 0 ? `${counted(pointsOff, "point is", "points are")} taken off.` : "Nothing is taken off."}`,
  noTimes: "The download and the roster hold no times. A file's own date is never used.",
  deadline({ due, timeZone, penalty, cap }: Deadline): string {
    const limit = cap < 100 ? `, up to ${cap}%` : "";
    const cost = penalty > 0 ? `${penalty}% of the maximum for each started day${limit}` : "nothing";
    const zone = /^[+-]/.test(timeZone) ? `UTC${timeZone}` : timeZone;
    return `Due ${moment(due)}. Lateness costs ${cost}. A time that names no time zone is assumed to be in ${zone}.`;
  },
};
