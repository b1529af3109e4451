import { sumOf } from "../../model/apportion.js";
import { type CourseCheck, type Exercise, isHiddenFile, isTestedByCourse } from "../../model/course.js";

const SEPARATOR = " > ";
/** What `each` fills in: `%i`, `$name`, `$user.name` and their kind. */
const PLACEHOLDER = /%[sdifjoOcp#$]|\$[\w.]*\w/;
const FIRST_ARGUMENT = /\(\s*(["'`])(.*?)\1\s*[,+]/g;

export interface Owner {
  check: CourseCheck;
  /** How many of the test's titles, from the outermost, come before and with the check's title. */
  start: number;
  end: number;
}

/**
 * The check that names the innermost of a test's titles. `"sum > of two"` names a title with the one around
 * it, and comes before a bare `"of two"`. A title as it is given to `each` comes after one that is spelt out.
 */
export function ownerOf({ checks }: Exercise, path: string, titles: readonly string[]): Owner | undefined {
  const candidates = checks.filter((check) => isTestedByCourse(check) && check.hidden === isHiddenFile(path));
  for (const fits of [isSpeltOut, isMadeByEach]) {
    for (let end = titles.length; end > 0; end--) {
      for (let start = 0; start < end; start++) {
        const named = titles.slice(start, end).join(SEPARATOR);
        const check = candidates.find(({ title }) => fits(title, named));
        if (check) return { check, start, end };
      }
    }
  }
  return undefined;
}

export function joinTitles(titles: readonly string[]): string {
  return titles.join(SEPARATOR);
}

export function splitTitles(joined: string): string[] {
  return joined.split(SEPARATOR);
}

/** How many characters of a check's title are written out in this file of tests, alone or in a pattern. */
export function fitOfTitle(source: string, title: string): number {
  const patterns = [...source.matchAll(FIRST_ARGUMENT)].map(
    ([, , text = ""]) => `${text.replace(/\$\{[^}]*\}/g, "%s")}%s`,
  );
  const fitOf = (part: string): number =>
    patterns
      .filter((pattern) => isMadeByEach(pattern, part))
      .reduce((best, pattern) => Math.max(best, pattern.split(PLACEHOLDER).join("").length), 0);
  return sumOf(splitTitles(title).map(fitOf));
}

function isSpeltOut(title: string, named: string): boolean {
  return title === named;
}

function isMadeByEach(title: string, named: string): boolean {
  const [first = "", ...others] = title.split(PLACEHOLDER).map((piece) => piece.replaceAll("%%", "%"));
  const last = others.pop();
  if (last === undefined || !named.startsWith(first)) return false;
  let position = first.length;
  for (const piece of others) {
    const found = named.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return named.slice(position).endsWith(last);
}
