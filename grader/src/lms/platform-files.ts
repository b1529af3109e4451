import { PLATFORMS } from "./platforms.js";

/** A file for the `--out` folder that goes back to a platform. */
export interface PlatformFile {
  name: string;
  content: string | Uint8Array;
  /** For the list of what was written. */
  purpose: string;
}

export function uploadName(platformId: string): string {
  return `${platformId}-upload.csv`;
}

export function feedbackZipName(platformId: string): string {
  return `${platformId}-feedback.zip`;
}

/** Every name that such a file can have. One that a run does not write is left from an earlier run. */
export const PLATFORM_FILE_NAMES = PLATFORMS.flatMap(({ id }) => [uploadName(id), feedbackZipName(id)]);
