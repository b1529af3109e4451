import { toJsonSchema } from "@valibot/to-json-schema";
import { CourseSettingsSchema } from "../src/model/course-settings.js";
import { ProgressSchema } from "../src/model/progress.js";
import { ResultsSchema } from "../src/model/result.js";

const FORMATS = { typegrade: CourseSettingsSchema, results: ResultsSchema, progress: ProgressSchema };

/** The text of each file in `schemas/`, by its name. */
export function jsonSchemas(): [name: string, text: string][] {
  return Object.entries(FORMATS).map(([name, format]) => {
    const schema = { title: `${name}.json`, ...toJsonSchema(format) };
    return [`${name}.schema.json`, `${JSON.stringify(schema, null, 2)}\n`];
  });
}
