import { isCodeFile } from "../../model/code-files.js";
import type { Notice } from "../../model/notice.js";
import type { ExercisePlace } from "../../model/submission.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/intake.js";
import { NOT_SOURCE } from "../../wording/intake-doubts.js";
import { isSameName } from "../tree/tree.js";
import { isSourceName } from "./sources.js";

const START_READ = 2000;

/** How each starts, once it has been read as text. No TypeScript starts in any of these ways. */
const STARTS: [say.NotSource, RegExp][] = [
  ["webPage", /^\s*(<!--[\s\S]*?-->\s*)?<(!doctype|html|head|meta|body|pre|\?xml)\b/i],
  ["webPage", /^(From: <Saved by|MIME-Version:|bplist00)/],
  ["pdf", /^\s*%PDF-/],
  ["document", /^(\{\\rtf|ÐÏ.à|\ucfd0\ue011)/],
  ["document", /^PK\p{Cc}.*(word\/|Content_Types|opendocument|\.iwa)/su],
  ["archive", /^(PK|Rar!)\p{Cc}/u],
  ["picture", /^(.PNG|ÿØÿ|GIF8[79]a)/],
  ["lfsPointer", /^version https:\/\/git-lfs/],
  ["failedDownload", /^\s*(40[0-4]:? )?(Not Found|Forbidden|Unauthorized)\s*$/i],
];

/** A notice for each of an answer's files that holds no source code, through no fault in the work. */
export function notSourceNotices(files: TextFiles, exercise: ExercisePlace, stub: TextFiles): Notice[] {
  return [...files].flatMap(([path, text]) => {
    const isSource = exercise.project ? isCodeFile(path) : isSourceName(path);
    if (!isSource || exercise.given.has(path)) return [];
    const isExpected = isSameName(path, exercise.entry) || stub.has(path);
    const wasEmptied = isExpected && !text.trim() && stub.get(path)?.trim() !== "";
    const kind = wasEmptied ? "empty" : kindOf(text.slice(0, START_READ));
    return kind ? [{ message: say.notSource(`${exercise.folder}/${path}`, kind), doubt: NOT_SOURCE }] : [];
  });
}

function kindOf(start: string): say.NotSource | undefined {
  const controls = start.replace(/\s/g, "").match(/\p{Cc}/gu)?.length ?? 0;
  const isBinary = controls > 5 && controls > start.length / 50;
  return STARTS.find(([, pattern]) => pattern.test(start))?.[0] ?? (isBinary ? "binary" : undefined);
}
