import { Unmarkable } from "../model/submission.js";
import * as say from "../wording/intake.js";

const KB = 1024;
const MB = 1024 * KB;

/** docs/submissions.md states each of these. */
export const LIMITS = {
  fileBytes: 512 * KB,
  exerciseBytes: 4 * MB,
  exerciseFiles: 500,
  /** Data and plain JavaScript beside one answer. */
  dataFileBytes: 1 * MB,
  dataBytes: 4 * MB,
  dataFiles: 100,
  /** Files and folders of any kind that are looked at in one submission. */
  itemsSearched: 20_000,
  /** Folders of one submission that hold source, and the loose files in one of them. */
  places: 100,
  looseFiles: 100,
  /** Of one answer, that are marked beside it. Any more are only named. */
  otherVersions: 5,
  folderDepth: 20,
  /** A submission's own archive. One that lies inside another is held in memory, and so are a tar's files. */
  zipBytes: 200 * MB,
  zipEntries: 100_000,
  zipUnpackedBytes: 1024 * MB,
  zipRatio: 100,
  /** Text packs so well that the ratio of a zip smaller than this, unpacked, says nothing. */
  zipRatioFromBytes: 100 * MB,
  zipDepth: 3,
  zipsOpened: 50,
  classZipEntries: 1_000_000,
  /** Of a clone, other than the one that is checked out. */
  gitBranches: 20,
  /** All that is unpacked from one clone's `.git`. */
  gitBytes: 100 * MB,
} as const;

export function checkUnpackedSize(
  { name, size }: { name: string; size: number },
  unpackedBytes: number,
): void {
  if (unpackedBytes > LIMITS.zipUnpackedBytes)
    throw new Unmarkable(say.unpacksTooLarge(name, unpackedBytes, LIMITS.zipUnpackedBytes));
  if (unpackedBytes > Math.max(LIMITS.zipRatioFromBytes, size * LIMITS.zipRatio))
    throw new Unmarkable(say.packedTooTightly(name, unpackedBytes, LIMITS.zipRatio));
}
