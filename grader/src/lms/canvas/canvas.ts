import type { Doubt } from "../../model/doubt.js";
import type { Student } from "../../model/roster.js";
import { aboutStudents } from "../doubt-about.js";
import type { FeedbackFile, LearningPlatform, Work } from "../learning-platform.js";
import { resemblesName } from "../matching/roster-index.js";
import { canvasDownload } from "./download.js";
import { canvasGradebook, studentColumns } from "./gradebook.js";
import * as say from "./wording.js";

export const canvas: LearningPlatform = {
  id: "canvas",
  recogniseDownload: canvasDownload,
  recogniseRoster: canvasGradebook,
  columnInOwnSheet: { headings: ["canvasid", "canvasuserid"], read: (canvasId) => ({ canvasId }) },
  accountOf: ({ canvasId }) => canvasId,
  explainAbsence(work) {
    if (work.some(isAnonymous)) return () => say.PERHAPS_ANONYMOUS;
    return work.some(isUnderGroupName) ? () => say.PERHAPS_TEAMMATE : () => undefined;
  },
  upload: { sheetToGive: say.SHEET, columnsNeeded: studentColumns, keepsHeadRows: true, excused: "EX" },
  feedbackFiles,
  doubts: groupDoubts,
  latenessWarning: say.DEDUCTS_TWICE,
};

function isAnonymous({ identity, owners }: Work): boolean {
  return identity.details?.anonymousId !== undefined && owners.length === 0;
}

/** A group that is marked as one has its own name in the download, beside one member's id. */
function isUnderGroupName(work: Work): boolean {
  const { name } = work.identity;
  const member = namedMember(work);
  return name !== undefined && member !== undefined && !resemblesName(name, member.name);
}

function namedMember({ identity, owners }: Work): Student | undefined {
  return owners.find(({ canvasId }) => canvasId !== undefined && canvasId === identity.canvasId);
}

/** Canvas gives each member's mark to the whole group, so the last row that it applies would win. */
function groupDoubts(work: readonly Work[], marks: ReadonlyMap<Student, string>): Doubt[] {
  const groups = work.filter(isUnderGroupName);
  if (groups.length === 0) return [];
  const uneven = groups.filter(
    ({ owners }) => new Set(owners.flatMap((owner) => marks.get(owner) ?? [])).size > 1,
  );
  const perhapsTeammates = [...marks.keys()].filter(({ submission }) => submission === undefined);
  return aboutStudents(
    [...uneven.flatMap(({ owners }) => owners), ...perhapsTeammates],
    say.ONE_MARK_FOR_GROUP,
  );
}

/** Canvas finds the student by the first two numbers, and shows the file under the name of the one that it answers. */
function feedbackFiles({ identity, owners }: Work): FeedbackFile[] {
  const { canvasId, name = "", details: { attachment, attachmentForm, anonymousId } = {} } = identity;
  const uploader = anonymousId
    ? `anon_${anonymousId}`
    : `${name.replace(/[\d_]/g, "") || "student"}_${canvasId}`;
  // The comment goes to whoever uploaded the work, so it must not hold another student's page.
  const isAnothers =
    owners.length > 0 && owners.every((owner) => canvasId && owner.canvasId && owner.canvasId !== canvasId);
  if (!attachment || isAnothers) return [];
  const reader = owners.length === 1 ? owners[0] : undefined;
  return attachmentForm === "zip"
    ? [{ name: `${uploader}_${attachment}_feedback.zip`, reader, form: "zipped page" }]
    : [{ name: `${uploader}_${attachment}_feedback.txt`, reader, form: "text" }];
}
