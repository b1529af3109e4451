// Paths inside an exercise or a submission. They use `/` on every system, and name nothing on a disk.

const EMPTY_NAME_OR_DOTS = /(^|\/)\.{0,2}(\/|$)/;

/** With `.` and `..` worked out. One that climbs above its top keeps its `..`. */
export function joinPath(...parts: string[]): string {
  const joined = parts.join("/");
  if (!EMPTY_NAME_OR_DOTS.test(joined)) return joined;
  const names: string[] = [];
  for (const name of joined.split("/")) {
    const canClimb = names.length > 0 && names.at(-1) !== "..";
    if (name === ".." && canClimb) names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names.join("/") || ".";
}

export function folderOfPath(path: string): string {
  return path.includes("/") ? path.slice(0, path.lastIndexOf("/")) : ".";
}
