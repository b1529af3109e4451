import { existsSync } from "node:fs";
import { join } from "node:path";
import { CourseError, messageOf } from "../../model/errors.js";
import { readText } from "../../system/files.js";
import * as say from "../../wording/verify.js";

/** Why each survivor is left, by the mutant's name. */
export function readReasons(courseRoot: string, folder: string): Map<string, string> {
  const file = join(courseRoot, "solutions", folder, "survivors.json");
  if (!existsSync(file)) return new Map();
  let value: unknown;
  try {
    value = JSON.parse(readText(file));
  } catch (error) {
    throw new CourseError(file, say.reasonsNotJson(messageOf(error)));
  }
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw new CourseError(file, say.FORM_OF_REASONS);
  return new Map(
    Object.entries(value).map(([name, reason]) => {
      if (typeof reason === "string") return [name, reason.trim()];
      throw new CourseError(file, say.reasonNotText(name));
    }),
  );
}
