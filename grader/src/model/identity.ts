import * as v from "valibot";
import { flag, optionalText, text } from "./fields.js";

/** A platform's own numbers for a person. Only that platform's code in `lms` reads them. */
export const accountFields = { canvasId: optionalText, moodleId: optionalText };

/** What a platform recorded of a hand-in. Some tell it in the download, and others in the roster. */
export const handInFields = {
  late: flag,
  /** In ISO 8601. It ends in `Z` or an offset only if the platform named its zone. */
  handedInAt: optionalText,
  /** Whatever else the platform's code in `lms` keeps for itself. */
  details: v.optional(v.record(text, text)),
};

const PersonSchema = v.object({
  name: optionalText,
  /** The school's own number or label. */
  id: optionalText,
  login: optionalText,
  email: optionalText,
});

export type Person = v.InferOutput<typeof PersonSchema>;

export const IdentitySchema = v.object({
  /** The id of the platform whose download it came in. */
  platform: optionalText,
  name: optionalText,
  login: optionalText,
  ...accountFields,
  /** Everyone who handed it in, where the platform lists them. */
  submitters: v.optional(v.array(PersonSchema)),
  ...handInFields,
  /** The times of the attempts that a later one replaced. */
  earlierAttempts: v.optional(v.array(text)),
});

/** Whose work it is, as far as the platform's naming tells. */
export type Identity = v.InferOutput<typeof IdentitySchema>;
