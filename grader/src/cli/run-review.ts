import { statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { InputError } from "../model/errors.js";
import { prepareOutFolder, protectInputs } from "../teacher/results/out-folder.js";
import { RESULTS_FILE } from "../teacher/results/write-results.js";
import { openBrowser } from "../teacher/review/open-browser.js";
import { serveReview } from "../teacher/review/server.js";
import { ReviewSession } from "../teacher/review/session.js";
import { inertLine, print } from "../terminal/text.js";
import { terminal } from "../wording/review.js";
import { commandLine, shownPath, userPath } from "./invocation.js";

interface ReviewOptions {
  decisions?: string;
  showHidden?: true;
  port?: number;
  open: boolean;
}

const HIGHEST_PORT = 65_535;

export async function runReview(typedPath: string, options: ReviewOptions): Promise<void> {
  const { showHidden, port = 0 } = options;
  if (port > HIGHEST_PORT) throw new InputError(terminal.noSuchPort(HIGHEST_PORT));
  const out = folderAt(userPath(typedPath));
  const decisions = options.decisions === undefined ? undefined : userPath(options.decisions);
  protectInputs(out, decisions ? [decisions] : []);
  prepareOutFolder(out);

  const session = await ReviewSession.open({ out, decisions, showHidden, shown: shownPath });
  const server = await serveReview(session, port);
  const stopped = stopSignal();
  print(terminal.serving(server.address, inertLine(shownPath(session.decisionsPath))));
  if (options.open && process.stdout.isTTY) openBrowser(server.ticket);

  await stopped;
  const trouble = await server.close();
  if (trouble) throw new InputError(terminal.notUpToDate(trouble, commandLine("review", shownPath(out))));
  print([inertLine(terminal.upToDate(shownPath(out)))]);
}

function folderAt(path: string): string {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry) throw new InputError(terminal.noResults(shownPath(path)));
  if (entry.isDirectory()) return path;
  if (basename(path) === RESULTS_FILE) return dirname(path);
  throw new InputError(terminal.notAFolder(shownPath(path), commandLine("merge", shownPath(path))));
}

/** A package manager passes Ctrl-C on, so it can come twice. The files are finished all the same. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
  });
}
