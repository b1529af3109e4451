import { createReadStream, readFileSync, statSync } from "node:fs";
import { InputError, messageOf } from "../../model/errors.js";
import { FORMAT_VERSION, type Results } from "../../model/result.js";
import { decodeText } from "../../system/decode.js";
import { damage, partProblems } from "../../wording/teacher.js";
import { assertHead, assertSubmission, assertSums } from "./result-shape.js";
import { checksumOf } from "./shard.js";
import type { repeatSharer } from "./share-repeats.js";
import { CLOSING, OPENING } from "./write-results.js";

/** For a file that was laid out anew, and so must be read at once. */
const MOST_MEGABYTES = 400;

/** `name` stands for the file in errors. */
export async function readResults(
  path: string,
  name: string,
  share: ReturnType<typeof repeatSharer>,
): Promise<Results> {
  try {
    const { head, submissions } = (await openByLine(path)) ?? openWhole(path);
    const version = (head as { formatVersion?: unknown } | null)?.formatVersion;
    if (typeof version === "number" && version > FORMAT_VERSION)
      throw new InputError(partProblems.newer(name, version));
    assertHead(head);

    const results: Results = { ...head, submissions: [] };
    for await (const submission of submissions) {
      assertSubmission(submission, `submissions[${results.submissions.length}]`);
      assertSums(submission, head.course);
      results.submissions.push(share(submission));
    }
    if (head.shard && head.shard.checksum !== checksumOf(results.submissions))
      throw new Error(damage.altered);
    return results;
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = error instanceof SyntaxError ? damage.notJson : messageOf(error);
    throw new InputError(partProblems.damaged(name, reason));
  }
}

interface Opened {
  head: unknown;
  submissions: Iterable<unknown> | AsyncIterable<unknown>;
}

/** The layout of `writeResults`, at any size. */
async function openByLine(path: string): Promise<Opened | undefined> {
  const input = createReadStream(path, "utf8");
  const lines = linesOf(input);
  const { value: first = "" } = await lines.next();
  if (!first.startsWith('{"') || !first.endsWith(OPENING)) return void (await lines.return());

  async function* submissions(): AsyncGenerator<unknown> {
    let isClosed = false;
    for await (const line of lines) {
      if (isClosed) throw new Error(damage.goesOn);
      if (line === CLOSING) isClosed = true;
      else yield JSON.parse(line.replace(/,$/, ""));
    }
    if (!isClosed) throw new SyntaxError();
  }
  return { head: JSON.parse(first + CLOSING), submissions: submissions() };
}

/** Splits on `\n` alone: a student's source may hold the other characters that can end a line. */
async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string, void> {
  let rest = "";
  for await (const chunk of chunks) {
    const lines = chunk.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    yield* lines.map((line) => line.trim()).filter(Boolean);
  }
  if (rest.trim()) yield rest.trim();
}

function openWhole(path: string): Opened {
  if (statSync(path).size > MOST_MEGABYTES * 2 ** 20) throw new Error(damage.tooLarge(MOST_MEGABYTES));
  const head = JSON.parse(decodeText(readFileSync(path)));
  return { head, submissions: head?.submissions };
}
