import * as v from "valibot";
import { text } from "./fields.js";

/** In an exercise's folder. */
export const PACKAGES_FILE = "packages.bundle.json";

export const PackageBundleSchema = v.object({
  formatVersion: v.literal(1),
  specifiers: v.array(text),
  code: text,
});
