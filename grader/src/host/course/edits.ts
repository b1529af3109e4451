import type { Edit } from "../../engine/rubric/definitions.js";
import { CourseError } from "../../model/errors.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/course.js";

/** `blame` is the course's file that holds the edits, and the words for whose files are edited. */
export function applyEdits(
  original: TextFiles,
  edits: readonly Edit[],
  usualPath: string,
  blame: { file: string; owner: string },
): TextFiles {
  const files = new Map(original);
  for (const edit of edits) {
    if (typeof edit?.replace !== "string" || typeof edit.with !== "string")
      throw new CourseError(blame.file, say.NOT_AN_EDIT);
    const path = edit.file ?? usualPath;
    const parts = (files.get(path) ?? "").split(edit.replace);
    if (parts.length < 2 || (parts.length > 2 && !edit.all)) {
      const place = `${blame.owner} ${path}`;
      throw new CourseError(blame.file, say.editDoesNotFit(edit.replace, parts.length - 1, place));
    }
    files.set(path, parts.join(edit.with));
  }
  return files;
}
