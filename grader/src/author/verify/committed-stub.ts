import { spawnSync } from "node:child_process";
import type { Exercise } from "../../model/course.js";
import type { TextFiles } from "../../model/text-files.js";
import { decodeText } from "../../system/decode.js";

/** The stub's files as the last commit has them. Nothing if they are the same, or Git cannot tell. */
export function committedStub({ directory, entry }: Exercise, stub: TextFiles): TextFiles | undefined {
  const files = new Map<string, string>();
  for (const path of stub.keys()) {
    const { status, stdout } = spawnSync("git", ["show", `HEAD:./${path}`], { cwd: directory });
    if (status === 0) files.set(path, decodeText(stdout));
  }
  const isEdited = [...stub].some(([path, text]) => files.get(path) !== text);
  return files.has(entry) && isEdited ? files : undefined;
}
