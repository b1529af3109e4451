import type { Item } from "../intake/tree/tree.js";
import { Unmarkable } from "../model/submission.js";
import { decodeText } from "../system/decode.js";

const MOST_BYTES = 200 * 2 ** 20;

/** A platform's own file beside the work. If it cannot be read the work is still marked, with less known of it. */
export async function recordText(item: Item | undefined): Promise<string> {
  if (item?.kind !== "file" || item.size > MOST_BYTES) return "";
  try {
    return decodeText(await item.read());
  } catch (error) {
    if (!(error instanceof Unmarkable)) throw error;
    return "";
  }
}
