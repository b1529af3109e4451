import type { Failure } from "../../../model/failure.js";
import * as say from "../../../wording/structure.js";
import { suppressions } from "../../compiler/internals.js";
import { locationAt } from "../../compiler/source-files.js";
import type { Answer } from "../answer.js";

export function avoidsSuppressions({ files }: Answer): Failure | undefined {
  for (const file of files) {
    const [range] = suppressions(file);
    if (!range) continue;
    const directive = /@ts-[a-z-]+/.exec(file.text.slice(range.pos, range.end))?.[0] ?? "This comment";
    return { message: say.suppression(directive), location: locationAt(file, range.pos) };
  }
  return undefined;
}
