import { CommanderError } from "commander";
import { InputError } from "../model/errors.js";
import { asLockedFile } from "../system/locked-file.js";
import { inert } from "../terminal/text.js";
import { GRADER_FAILED } from "../wording/system.js";
import { EXIT } from "./exit-codes.js";
import { createProgram } from "./program.js";

// A reader that has seen enough, as in `typegrade test | head`, is no failure.
process.stdout.on("error", () => undefined);

createProgram().parseAsync().catch(report);

function report(thrown: unknown): void {
  const error = asLockedFile(thrown) ?? thrown;
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  } else if (error instanceof InputError) {
    console.error(inert(error.message));
    process.exitCode = EXIT.badInput;
  } else {
    console.error(GRADER_FAILED);
    console.error(inert(error instanceof Error ? (error.stack ?? error.message) : String(error)));
    process.exitCode = EXIT.graderFailed;
  }
}
