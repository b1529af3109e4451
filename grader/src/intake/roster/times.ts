import { cellText, wordsOf } from "./cells.js";

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d?):(\d\d)(?::(\d\d))?(?:\.\d+)? ?(?:(Z|UTC)|([+-]\d\d):?(\d\d))?(?: UTC)?$/i;
/** `9:05 PM`, `21.05`, and in a file's name `905 PM`. */
const CLOCK = /(?<!\d)(\d\d?)[:.h]?(\d\d)(?::(\d\d))? ?(?:([ap])\.? ?m\.?|uhr|h)?$/i;
/** `2026/10/05`, `2026年10月5日`. */
const YEAR_FIRST = /(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)/;
const YEAR_LAST = /(?<!\d)(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})/;
const AFTERNOON = /下午|午後|오후/;
const MORNING = /上午|午前|오전/;
const LANGUAGES = "en de fr es pt it nl sv da nb fi pl cs sk hu ro hr sl ru uk bg el tr ca id".split(" ");

interface Day {
  year: number;
  month: number;
  day: number;
}

/**
 * A time as a platform writes it, in ISO 8601, with a zone only if the text has one. Gives nothing for
 * `01/02/2026`, which has two meanings, or for a language that it does not know.
 */
export function readTime(cell: string | undefined): string | undefined {
  const text = cellText(cell);
  const iso = ISO.exec(text);
  if (iso) {
    const [, year, month, day, hour, minute, second, utc, offsetHours, offsetMinutes] = iso;
    const zone = offsetHours ? `${offsetHours}:${offsetMinutes}` : utc && "Z";
    const date = { year: Number(year), month: Number(month), day: Number(day) };
    const time = isoTime(date, Number(hour), Number(minute), Number(second ?? 0));
    return time && time + (zone ?? "");
  }

  const clock = CLOCK.exec(text);
  const dayText = text.slice(0, clock?.index);
  const date = dayInNumbers(dayText) ?? dayInWords(dayText);
  if (!clock || !date) return undefined;
  const [, hour, minute, second, half = ""] = clock;
  const isAfternoon = half.toLowerCase() === "p" || AFTERNOON.test(text);
  const isTwelveHour = half !== "" || isAfternoon || MORNING.test(text);
  const hours = isTwelveHour ? (Number(hour) % 12) + (isAfternoon ? 12 : 0) : Number(hour);
  return isoTime(date, hours, Number(minute), Number(second ?? 0));
}

export function namesZone(time: string): boolean {
  return /(Z|[+-]\d\d:\d\d)$/.test(time);
}

/** For comparing times from one source. One with no zone is read as UTC, so the machine's zone plays no part. */
export function secondsOf(time = ""): number {
  return Date.parse(namesZone(time) ? time : `${time}Z`) / 1000;
}

/** Earliest first, and before that whatever has no time. */
export function byTime(one: string | undefined, other: string | undefined): number {
  return (secondsOf(one) || 0) - (secondsOf(other) || 0);
}

/** Gives nothing for a time that does not exist, such as 31 June. */
function isoTime(
  { year, month, day }: Day,
  hour: number,
  minute: number,
  second: number,
): string | undefined {
  const time = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  const exists =
    time.getUTCMonth() === month - 1 && time.getUTCHours() === hour && time.getUTCMinutes() === minute;
  return exists && hour < 24 ? time.toISOString().slice(0, 19) : undefined;
}

function dayInNumbers(text: string): Day | undefined {
  const [, year, month, day] = YEAR_FIRST.exec(text) ?? [];
  if (year) return { year: Number(year), month: Number(month), day: Number(day) };

  const [, firstText, separator, secondText, lastYear] = YEAR_LAST.exec(text) ?? [];
  const [first, second] = [Number(firstText), Number(secondText)];
  // Only those who put the day first use dots.
  if (separator === "." || first > 12 || first === second)
    return { year: Number(lastYear), month: second, day: first };
  return second > 12 ? { year: Number(lastYear), month: first, day: second } : undefined;
}

function dayInWords(text: string): Day | undefined {
  const words = wordsOf(text);
  const year = Number(words.find((word) => /^\d{4}$/.test(word)));
  const day = Number(words.find((word) => /^\d\d?$/.test(word)));
  if (!year || !day) return undefined;
  const monthIn = (language: string) => words.flatMap((word) => monthsOf(language).get(word) ?? [])[0];
  const english = monthIn("en");
  if (english) return { year, month: english, day };

  const readings = LANGUAGES.map((language) => ({ language, month: monthIn(language) ?? 0 })).filter(
    ({ month }) => month,
  );
  // "listopada" is November in Polish and October in Croatian, and the weekday tells which.
  const fitsWeekday = ({ language, month }: { language: string; month: number }): boolean => {
    const weekday = new Date(Date.UTC(year, month - 1, day)).toLocaleDateString(language, {
      weekday: "long",
      timeZone: "UTC",
    });
    return wordsOf(weekday).every((word) => words.includes(word));
  };
  const isPlain = new Set(readings.map(({ month }) => month)).size === 1;
  const month = (isPlain ? readings[0] : readings.find(fitsWeekday))?.month;
  return month ? { year, month, day } : undefined;
}

const monthsByLanguage = new Map<string, Map<string, number>>();

/** Each month's names, long and short, on their own and as they are bent in a date. */
function monthsOf(language: string): Map<string, number> {
  const known = monthsByLanguage.get(language);
  if (known) return known;
  const months = new Map<string, number>(language === "en" ? [["sept", 9]] : []);
  const styles = [{ month: "long" }, { month: "long", day: "numeric" }, { month: "short" }] as const;
  for (const style of styles) {
    const format = new Intl.DateTimeFormat(language, { ...style, timeZone: "UTC" });
    for (let month = 1; month <= 12; month++) {
      const name = format.formatToParts(Date.UTC(2000, month - 1, 15)).find(({ type }) => type === "month");
      const word = wordsOf(name?.value ?? "").at(-1) ?? "";
      if (/\p{L}/u.test(word)) months.set(word, month);
    }
  }
  monthsByLanguage.set(language, months);
  return months;
}
