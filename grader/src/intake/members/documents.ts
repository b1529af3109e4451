import { isDocument } from "../answers/recognise.js";
import { wordsOf } from "../known-exercises.js";
import { personalWords } from "../names.js";
import type { Item } from "../tree/tree.js";
import type { Member } from "./member.js";

/** A file with one of these words in its name is the teacher's own. */
const TEACHERS_OWN =
  / (roster|rubric|instructions?|marks|marking|grades|gradebook|scores|feedback|syllabus|brief|spec|handout|todo|notes|index|log|list|students) /;

/**
 * Rows for those who handed in a document and nothing else, such as `kim.pdf`. They get no mark, and the teacher is
 * told. `kim_report.pdf` beside `kim/` gets none, as a second row would leave it unclear which is Kim's.
 */
export function documentMembers(items: readonly Item[], members: readonly Member[]): Member[] {
  const taken = members.map(({ id, identity }) => wordsOf(`${id} ${identity?.name ?? ""}`));
  const found = new Map<string, Member>();
  for (const item of items.filter(isDocument)) {
    const id = item.name.replace(/(\.ts)?\.\w+$/i, "");
    const words = personalWords(id);
    if (words.length === 0 || TEACHERS_OWN.test(wordsOf(id))) continue;
    if (taken.some((name) => words.every((word) => name.includes(` ${word} `)))) continue;
    const member = found.get(words.join()) ?? { id, parts: [] };
    member.parts.push(item);
    found.set(words.join(), member);
  }
  return [...found.values()];
}
