import { existsSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import type { CourseSettings } from "../../model/course-settings.js";
import { CourseSettingsSchema, SETTINGS_VERSION } from "../../model/course-settings.js";
import { CourseError, messageOf } from "../../model/errors.js";
import { readText } from "../../system/files.js";
import * as say from "../../wording/settings.js";
import { compilerOptionsProblem } from "./compiler-options.js";

export const SETTINGS_FILE = "typegrade.json";

/** A course need not have the file. */
export function readSettings(courseRoot: string): CourseSettings {
  const file = join(courseRoot, SETTINGS_FILE);
  if (!existsSync(file)) return {};
  let value: unknown;
  try {
    value = JSON.parse(readText(file));
  } catch (error) {
    throw new CourseError(file, say.notJson(messageOf(error)));
  }
  if (Array.isArray(value)) throw new CourseError(file, say.NOT_AN_OBJECT);
  const { success, output, issues } = v.safeParse(CourseSettingsSchema, value);
  const { compilerOptions = {} } = (value ?? {}) as { compilerOptions?: unknown };
  const problem = compilerOptionsProblem(compilerOptions);
  if (problem) throw new CourseError(file, problem);
  if (success) return output;
  throw new CourseError(file, problemIn(issues[0]));
}

function problemIn({ path, input }: v.BaseIssue<unknown>): string {
  if (!path) return say.NOT_AN_OBJECT;
  const name = String(path[0].key);
  if (name === "formatVersion") return say.otherVersion(input, SETTINGS_VERSION);
  const settings = Object.keys(CourseSettingsSchema.entries);
  if (!settings.includes(name))
    return say.notASetting(
      name,
      settings.filter((each) => each !== "$schema"),
    );
  return say.MUST_BE[name as keyof typeof say.MUST_BE];
}
