import { basename, dirname, resolve } from "node:path";
import type { Assignment } from "./assignment.js";
import { lessonOf } from "./exercise-files.js";
import type { ProjectSettings } from "./project-settings.js";

const LONGEST_ID = 40;
const LONGEST_TITLE = 80;
const SAYS_NOTHING = /^(starter|start|template|skeleton|stub|code|main|master|project|repo|assignment)$/;

/** From the starter's folder, or else its package's name, or else the folder around it. */
export function idOf({ starter }: Assignment, settings: ProjectSettings): string {
  const folder = resolve(starter.folder);
  const names = [basename(folder), settings.name?.replace(/^@.*\//, "") ?? "", basename(dirname(folder))];
  return names.map(asId).find(Boolean) ?? "assignment";
}

export function titleOf(assignment: Assignment, id: string): string {
  const heading = /^#\s+(.+)$/m.exec(lessonOf(assignment) ?? "")?.[1]?.trim();
  const words = id.replaceAll("-", " ");
  return heading && heading.length <= LONGEST_TITLE
    ? heading
    : words.charAt(0).toUpperCase() + words.slice(1);
}

function asId(name: string): string {
  const plain = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z])/g, "$1-$2")
    .toLowerCase();
  const words = (plain.match(/[a-z0-9]+/g) ?? []).filter((word) => !SAYS_NOTHING.test(word));
  return words
    .join("-")
    .replace(/^[\d-]+/, "")
    .slice(0, LONGEST_ID)
    .replace(/-$/, "");
}
