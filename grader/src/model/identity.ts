import * as v from "valibot";
import { flag, optionalText } from "./fields.js";

export const IdentitySchema = v.object({
  name: optionalText,
  login: optionalText,
  canvasId: optionalText,
  moodleId: optionalText,
  late: flag,
});

/** Whose work it is, as far as the platform's naming tells. */
export type Identity = v.InferOutput<typeof IdentitySchema>;
