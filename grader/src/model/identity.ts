import * as v from "valibot";
import { flag, optionalText } from "./fields.js";

export const IdentitySchema = v.object({
  name: optionalText,
  login: optionalText,
  canvasId: optionalText,
  moodleId: optionalText,
  late: flag,
  /** When the platform took the work in, in ISO 8601. It ends in `Z` or an offset only if the platform named its zone. */
  handedInAt: optionalText,
});

/** Whose work it is, as far as the platform's naming tells. */
export type Identity = v.InferOutput<typeof IdentitySchema>;
