import { oneAtATime } from "../../src/model/one-at-a-time.js";
import type { Change, Marks, Reply, Request } from "../../src/report/review-protocol.js";
import { bar } from "../../src/wording/review.js";
import { standing } from "../data.js";
import { find } from "../dom.js";
import { readRows } from "../rows.js";
import { showProblem, showReply, showStatus } from "./bar.js";

const POLL_EVERY_MS = 1000;

const edition = find("main").dataset.edition;

/** As the server last gave them. */
export let marks: Marks;

let onMarks = (): void => undefined;
/** Requests go one at a time, so that replies cannot overtake each other. */
const inTurn = oneAtATime();

/** Resolves once there are marks. `redraw` is called whenever they change after that. */
export async function connect(redraw: () => void): Promise<void> {
  while (!(await poll(0))) await pause();
  onMarks = redraw;
  void keepPolling();
}

/** For edits made in a spreadsheet, another run of `grade`, and the end of the writing. */
async function keepPolling(): Promise<never> {
  for (;;) {
    await pause();
    if (!document.hidden) await poll();
  }
}

function poll(version?: number): Promise<Reply | undefined> {
  return inTurn(() => ask(`marks?version=${version ?? marks.version}`));
}

function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, POLL_EVERY_MS));
}

/** `whenSaved` is called once the change is in decisions.csv, before the page is drawn again. */
export function send(request: Request, whenSaved?: () => void): Promise<unknown> {
  showStatus(bar.saving);
  const post = {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(request),
  };
  return inTurn(async () => {
    const reply = await ask(`decisions?edition=${edition}`, post, whenSaved);
    const isSaved = reply !== undefined && !reply.refusal;
    const done = request.action === "undo" ? bar.undone : bar.saved;
    showStatus(isSaved ? done : "");
    if (reply) showProblem("refusal", reply.refusal && bar.notSaved(reply.refusal));
  });
}

export function change(wanted: Change, whenSaved?: () => void): Promise<unknown> {
  return send({ action: "change", ...wanted }, whenSaved);
}

async function ask(address: string, init?: RequestInit, whenSaved?: () => void): Promise<Reply | undefined> {
  const response = await fetch(address, init).catch(() => undefined);
  if (!response?.ok) {
    const isStopped = !response || response.status === 403;
    if (isStopped) showProblem("trouble", bar.stopped);
    else showProblem("refusal", bar.notSaved(await response.text()));
    return undefined;
  }
  const reply: Reply = await response.json();
  if (reply.edition !== edition) {
    // The numbers in the address may mean somebody else now.
    history.replaceState(null, "", location.pathname);
    location.reload();
    return undefined;
  }
  if (!reply.refusal) whenSaved?.();
  if (reply.marks) {
    marks = reply.marks;
    Object.assign(standing, marks.standing);
    readRows();
    onMarks();
  }
  showReply(reply);
  return reply;
}
