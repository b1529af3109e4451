import type { Exercise } from "../../model/course.js";
import type { Notice } from "../../model/notice.js";
import { isSameButForSpacing } from "../../model/project-files.js";
import type { HandedIn } from "../../model/submission.js";
import { GIVEN_CHANGED, givenWasChanged } from "../../wording/project.js";

/** In a project nothing marks a file as given, so a student may well have put some of their work in one. */
export function changedGivenNotices({ project, given }: Exercise, handedIn: HandedIn | undefined): Notice[] {
  return [...(project ? given : [])]
    .filter(([path, text]) => !isSameButForSpacing(handedIn?.files.get(path) ?? text, text))
    .map(([path]) => ({ message: givenWasChanged(path), doubt: GIVEN_CHANGED }));
}
