import { InputError } from "../../model/errors.js";
import { timeProblems } from "../../wording/lateness.js";
import { DAY, instantOf, zoneNamed } from "./time-zones.js";

// A date and time as a teacher types it, or as a spreadsheet saves it again.

type Day = [year: number, month: number, day: number];

const LONGEST_TEXT = 100;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
/** `17:00`, `17:00:30.5`, `5:00 PM` or `5pm`, after a `T` or a space. */
const CLOCK =
  /(?:T|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:\.\d+)?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\b\.?)?/i;
const NAMED_ZONE_LAST = / ([a-z]+\/[\w/+-]+|UTC|GMT)$/i;
/** A spreadsheet's own count of days, between the years 2009 and 2091. */
const SERIAL = /^[4-6]\d{4}([.,]\d+)?$/;
const SERIAL_OF_1970 = 25_569;
/** A day with no time lasts to its end. */
const END_OF_DAY = DAY - 1000;

export interface TypedTime {
  instant: number;
  zone: string;
}

/**
 * `zone` counts only if the text names none. Where day and month could be swapped, as in 03/04/2026, the one
 * reading that is not before `notBefore` is taken. Throws an InputError that says how to write it.
 */
export function readTypedTime(typed: string, zone: string, notBefore = -Infinity): TypedTime {
  if (typed.length > LONGEST_TEXT) throw new InputError(timeProblems.unreadable(typed));
  const text = typed.normalize("NFKC").trim().replace(WEEKDAY, "");
  if (SERIAL.test(text)) return { instant: instantOf(wallTimeOfSerial(text), zone), zone };

  const clock = CLOCK.exec(text);
  const dateEnd = clock?.index ?? NAMED_ZONE_LAST.exec(text)?.index ?? text.length;
  const timeOfDay = clock ? timeOfDayIn(clock) : END_OF_DAY;
  const days = daysIn(text.slice(0, dateEnd)).filter(isRealDay);
  if (timeOfDay === undefined || days.length === 0) throw new InputError(timeProblems.unreadable(typed));
  const zoneText = text
    .slice(dateEnd + (clock?.[0].length ?? 0))
    .replace(/[()[\]]/g, "")
    .trim();
  const ownZone = zoneText ? zoneNamed(zoneText) : zone;
  if (!ownZone) throw new InputError(timeProblems.unknownZone(zoneText));

  const wallTimes = new Set(days.map(([year, month, day]) => Date.UTC(year, month - 1, day) + timeOfDay));
  const readings = [...wallTimes].map((wallTime) => instantOf(wallTime, ownZone));
  const [instant, other] = readings.length > 1 ? readings.filter((each) => each >= notBefore) : readings;
  if (instant === undefined || other !== undefined) throw new InputError(timeProblems.dayOrMonth(typed));
  return { instant, zone: ownZone };
}

function wallTimeOfSerial(text: string): number {
  const days = Number(text.replace(",", ".")) - SERIAL_OF_1970;
  return Number.isInteger(days) ? days * DAY + END_OF_DAY : Math.round((days * DAY) / 1000) * 1000;
}

function timeOfDayIn([, hourText, minute = "0", second = "0", half]: RegExpExecArray): number | undefined {
  let hour = Number(hourText);
  if (half && hour > 12) return undefined;
  if (half) hour = (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  const time = ((hour * 60 + Number(minute)) * 60 + Number(second)) * 1000;
  return time <= DAY && Number(minute) < 60 && Number(second) < 60 ? time : undefined;
}

/** Every way in which the text can be read. */
function daysIn(text: string): Day[] {
  const words = text
    .toLowerCase()
    .replace(/(\d)(st|nd|rd|th)\b/, "$1")
    .split(/[ ,./-]+/)
    .filter(Boolean);
  if (words.length !== 3) return [];
  const [first, second, third] = words.map(Number) as [number, number, number];
  const year = third < 100 ? 2000 + third : third;
  const monthAt = (index: number): number => MONTHS.indexOf(words[index]?.slice(0, 3) ?? "") + 1;

  if (first > 31) return [[first, monthAt(1) || second, third]];
  if (monthAt(0)) return [[year, monthAt(0), second]];
  if (monthAt(1)) return [[year, monthAt(1), first]];
  const dayFirst: Day = [year, second, first];
  // Where dates are written with dots, the day comes first.
  return text.includes(".") ? [dayFirst] : [dayFirst, [year, first, second]];
}

function isRealDay([year, month, day]: Day): boolean {
  const date = new Date(Date.UTC(year, month - 1, day));
  return year >= 1980 && year < 2200 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}
