import { secondsOf } from "../../intake/roster/times.js";
import type { Doubt } from "../../model/doubt.js";
import type { Notice } from "../../model/notice.js";
import type { Student } from "../../model/roster.js";
import { commonest } from "../commonest.js";
import { aboutStudents } from "../doubt-about.js";
import type { Work } from "../learning-platform.js";
import * as say from "./wording.js";

/** In seconds. The worksheet's times are cut to the minute. */
const LEEWAY = 90;
const ZONE_STEP = 15 * 60;
const SUMMER_TIME = 60 * 60;

export function explainAbsence(work: readonly Work[]): (student: Student) => Notice | undefined {
  // With another assignment's worksheet nobody's work is found, and that has its own doubt.
  const fitsDownload = work.some(({ owners }) => owners.length > 0);
  return ({ details }) =>
    fitsDownload && details?.attempt === "made"
      ? { message: say.statusIs(details.status), doubt: say.NOT_IN_DOWNLOAD }
      : undefined;
}

export function moodleDoubts(work: readonly Work[], _marks: unknown, students: readonly Student[]): Doubt[] {
  const owners = work.flatMap((each) => each.owners);
  const isOtherWorksheet = owners.length === 0 && students.some(({ moodleId }) => moodleId);
  const withStatus = (kind: Doubt["kind"], isMeant: (details: Record<string, string>) => boolean): Doubt[] =>
    owners.flatMap((owner) =>
      isMeant(owner.details ?? {}) ? aboutStudents([owner], kind, say.statusIs(owner.details?.status)) : [],
    );
  const flat = work.filter(({ identity }) => identity.details?.flat);
  return [
    ...(isOtherWorksheet ? [{ kind: say.OTHER_WORKSHEET, message: say.NUMBERED_ANEW }] : []),
    ...withStatus(say.OLDER_THAN_WORK, ({ attempt }) => attempt === "none"),
    ...aboutStudents(changedSinceWorksheet(work), say.OLDER_THAN_WORK, say.FILES_ARE_NEWER),
    ...withStatus(say.DRAFT, ({ draft }) => draft !== undefined),
    ...flat.map(({ id }) => ({ kind: say.FLAT_DOWNLOAD, message: "", submissions: [id] })),
  ];
}

/** The zip and the worksheet may be in different zones. The gap that most of the class shares is that difference. */
function changedSinceWorksheet(work: readonly Work[]): Student[] {
  const gaps = work.flatMap(({ identity, owners }) => {
    const gap = Number(identity.details?.filesChanged) - secondsOf(owners[0]?.handedInAt);
    return Number.isNaN(gap) ? [] : [{ owners, gap }];
  });
  const zoneOf = (gap: number): number => Math.round(gap / ZONE_STEP) * ZONE_STEP;
  const isAt = (gap: number, zone: number): boolean => Math.abs(gap - zone) <= LEEWAY;
  const zone = commonest(gaps.flatMap(({ gap }) => (isAt(gap, zoneOf(gap)) ? zoneOf(gap) : [])));
  if (zone === undefined || gaps.filter(({ gap }) => isAt(gap, zone)).length < gaps.length / 2) return [];
  const newer = gaps.filter(({ gap }) => gap > zone + LEEWAY && !isAt(gap, zone + SUMMER_TIME));
  return newer.flatMap(({ owners }) => owners);
}
