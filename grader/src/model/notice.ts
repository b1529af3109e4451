import * as v from "valibot";
import { DoubtKindSchema } from "./doubt.js";
import { flag, text } from "./fields.js";
import { LocationSchema } from "./location.js";

export const NoticeSchema = v.object({
  message: text,
  location: v.optional(LocationSchema),
  /** It only says how a file was taken, and nobody need act on it. */
  routine: flag,
  /** Set if it may mean that the mark is not the one that the work earned. The teacher is told. */
  doubt: v.optional(DoubtKindSchema),
});

/** Worth knowing, and of no effect on the mark. */
export type Notice = v.InferOutput<typeof NoticeSchema>;
