import { clonesNamed } from "./clones.js";
import type { Layout } from "./layout.js";

/** `gh classroom clone` makes `<assignment>-submissions/<assignment>-<login>/`. */
export const githubClassroom: Layout = async (folderName, items) => {
  const prefix = /^(.+-)submissions$/.exec(folderName)?.[1];
  return prefix ? clonesNamed(prefix, items) : undefined;
};
