import type { IncomingMessage } from "node:http";
import * as v from "valibot";
import { DECISION_COLUMNS } from "../../model/decision-row.js";
import { text, wholeNumber } from "../../model/fields.js";
import { LONGEST_CELL, type Request } from "../../report/review-protocol.js";

const MOST_BYTES = 2 ** 21;

/** With no control characters but tabs and line ends, which would make the file look damaged. */
const cell = v.pipe(
  text,
  v.maxLength(LONGEST_CELL),
  v.transform((typed) => typed.replace(/[^\P{Cc}\n\t]/gu, "").trim()),
);

const RequestSchema = v.variant("action", [
  v.object({
    action: v.literal("change"),
    add: v.optional(
      v.object({
        targets: v.array(v.object({ entry: v.optional(wholeNumber), student: v.optional(wholeNumber) })),
        cells: v.pipe(
          v.record(v.picklist(DECISION_COLUMNS), cell),
          v.transform((cells) => Object.fromEntries(Object.entries(cells).filter(([, each]) => each))),
        ),
      }),
    ),
    remove: v.optional(v.array(text)),
  }),
  v.object({ action: v.picklist(["undo", "restore", "let-go"]) }),
]);

/** Gives nothing if the body is too large, or is not what the page sends. */
export async function readRequest(message: IncomingMessage): Promise<Request | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of message) {
    size += chunk.length;
    if (size <= MOST_BYTES) chunks.push(chunk);
  }
  try {
    return size > MOST_BYTES
      ? undefined
      : v.parse(RequestSchema, JSON.parse(Buffer.concat(chunks).toString()));
  } catch {
    return undefined;
  }
}
