import { LOADER } from "../model/runner-protocol.js";

// Compiling turns a use of the import `area` into `__typegrade_area.area`; see engine/behaviour/module-form.ts.

const NAME = "[\\p{ID_Continue}$]+";
const CALLED_IMPORT = new RegExp(`\\(0 ?, ${LOADER}_(${NAME})\\.${NAME}\\)`, "gu");
const IMPORT = new RegExp(`${LOADER}_(${NAME})(?:\\.${NAME})?`, "gu");
const DETACHED_CALL = new RegExp(`\\(${LOADER} ?, (${NAME})\\)`, "gu");
const HELPER = new RegExp(`${LOADER}[\\w.]*`, "g");
// What engine/behaviour/sloppy-mode.ts adds.
const QUIET_START = new RegExp(`try \\{\\s*${LOADER};\\s*`, "g");
const QUIET_END = new RegExp(`\\s*\\}\\s*catch \\(${LOADER}Error\\) \\{[^}]*\\}`, "g");
const IMPLICIT_GLOBAL = new RegExp(`${LOADER}\\.globals(With\\([^)]*\\))?\\.`, "g");

/** Source text or a message, with the student's own names in place of those that compiling added. */
export function withoutAddedNames(text: string): string {
  if (!text.includes(LOADER)) return text;
  return text
    .replace(QUIET_START, "")
    .replace(QUIET_END, "")
    .replaceAll(`(this ?? ${LOADER}.globals)`, "this")
    .replace(IMPLICIT_GLOBAL, "")
    .replace(DETACHED_CALL, "$1")
    .replace(CALLED_IMPORT, "$1")
    .replace(IMPORT, "$1")
    .replaceAll(`${LOADER}.meta`, "import.meta")
    .replaceAll(`${LOADER}.load`, "import")
    .replace(HELPER, "");
}
