export const GRADER_FAILED =
  "typegrade itself failed. This is not a mark. Please report it, with what follows.";

export const fileIsLocked = (path: string): string =>
  `${path} is open in another program, such as Excel or an editor.\nClose it there, and try again.`;

export const fileIsLockedOrReadOnly = (path: string): string =>
  `${path} is open in another program, such as Excel or an editor, or it is read-only.\nClose it there or make it writable, and try again.`;

export const courseIsBeingMarked = (root: string): string =>
  `The course in ${root} is part of what is being marked, so the course that ships is used. --course picks another.`;

export const noTemporaryFolder = (path: string, code = "no reason given"): string =>
  `The temporary folder ${path} cannot be written (${code}).\nMake room there, or set TMPDIR (TEMP on Windows) to another folder, and try again.`;
