import { LIMITS } from "../intake/limits.js";
import type { DownloadLayout } from "../intake/members/member.js";
import { type Item, isFolder } from "../intake/tree/tree.js";
import { decodeText } from "../system/decode.js";
import { clonesNamed } from "./clones.js";
import type { LearningPlatform } from "./learning-platform.js";

/** `<classroom>-<assignment>_submissions_<time>/<classroom>-<assignment>-<login>/`, with `scores.csv`. */
const recogniseDownload: DownloadLayout = async (folderName, items) => {
  const assignment = /^(.+)_submissions_\d{4}_/.exec(folderName)?.[1];
  const prefix = assignment ? `${assignment}-` : prefixBefore(await loginsIn(items), items);
  return prefix ? clonesNamed(prefix, items) : undefined;
};

export const classroom50: LearningPlatform = { id: "classroom50", recogniseDownload };

/** The teacher can give the download any name, and then only the logins tell where the prefix ends. */
function prefixBefore(logins: ReadonlySet<string>, items: readonly Item[]): string | undefined {
  const votes = new Map<string, number>();
  for (const { name } of items.filter(isFolder)) {
    for (const { index } of name.matchAll(/-/g)) {
      const [prefix, owner] = [name.slice(0, index + 1), name.slice(index + 1).toLowerCase()];
      if (logins.has(owner) || (logins.size > 0 && /^group-\d+$/.test(owner)))
        votes.set(prefix, (votes.get(prefix) ?? 0) + 1);
    }
  }
  return [...votes].sort(([, a], [, b]) => b - a)[0]?.[0];
}

async function loginsIn(items: readonly Item[]): Promise<Set<string>> {
  const scores = items.find(({ name }) => name === "scores.csv");
  if (scores?.kind !== "file" || scores.size > LIMITS.zipBytes) return new Set();
  const { parse } = await import("csv-parse/sync");
  try {
    const options = { columns: true, relax_column_count: true, relax_quotes: true } as const;
    const rows = parse<{ username?: string }>(decodeText(await scores.read()), {
      ...options,
      delimiter: [",", ";"],
    });
    return new Set(rows.flatMap(({ username }) => username?.trim().toLowerCase() || []));
  } catch {
    // The clones are still marked, under their folders' names.
    return new Set();
  }
}
