import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "../model/errors.js";
import * as say from "../wording/system.js";

/** A new, empty folder, which the caller removes. */
export function makeTemporaryFolder(purpose: string): string {
  try {
    return mkdtempSync(join(tmpdir(), `typegrade-${purpose}-`));
  } catch (error) {
    throw new InputError(say.noTemporaryFolder(tmpdir(), (error as NodeJS.ErrnoException).code));
  }
}
