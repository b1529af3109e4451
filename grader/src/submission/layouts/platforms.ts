import type { Item } from "../tree/tree.js";
import { canvas } from "./canvas.js";
import { classroom50 } from "./classroom50.js";
import { githubClassroom } from "./github-classroom.js";
import type { Layout, Recognised } from "./layout.js";
import { moodle } from "./moodle.js";

/** The more distinctive a naming is, the earlier it comes. */
const LAYOUTS: readonly Layout[] = [moodle, classroom50, githubClassroom, canvas];

export async function recognisePlatform(
  folderName: string,
  items: readonly Item[],
): Promise<Recognised | undefined> {
  for (const layout of LAYOUTS) {
    const recognised = await layout(folderName, items);
    if (recognised) return recognised;
  }
  return undefined;
}
