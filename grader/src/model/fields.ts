import * as v from "valibot";

// What the stored formats are built from. Each format is one schema, and its type is read from that.

export const text = v.string();
export const optionalText = v.optional(text);
export const wholeNumber = v.pipe(v.number(), v.integer(), v.minValue(0));
export const points = v.pipe(v.number(), v.minValue(0));
/** Present and true, or absent. */
export const flag = v.optional(v.literal(true));
export const textsByPath = v.record(text, text);
