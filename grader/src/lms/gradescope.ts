import * as v from "valibot";
import type { DownloadLayout, Member } from "../intake/members/member.js";
import { filled } from "../intake/roster/cells.js";
import { readTime } from "../intake/roster/times.js";
import { type Item, isFolder } from "../intake/tree/tree.js";
import { optionalText } from "../model/fields.js";
import type { Identity } from "../model/identity.js";
import type { Student } from "../model/roster.js";
import { listed } from "../wording/phrases.js";
import { lastAttempts } from "./attempts.js";
import type { LearningPlatform } from "./learning-platform.js";
import { ownedBy, type Verdict } from "./matching/evidence.js";
import { idKey, lookupBy } from "./matching/roster-index.js";
import { recordText } from "./records.js";

const METADATA = "submission_metadata.yml";
const SUBMISSION = /^submission_(\d+)$/;

const AttemptSchema = v.object({ ":created_at": optionalText });
const RecordSchema = v.object({
  ...AttemptSchema.entries,
  ":submitters": v.optional(
    v.array(v.object({ ":name": optionalText, ":sid": optionalText, ":email": optionalText })),
    [],
  ),
  ":history": v.fallback(v.array(AttemptSchema), []),
});

/** `assignment_123_export/submission_9000/`. Only the attempt that counts is exported. */
const recogniseDownload: DownloadLayout = async (folderName, items) => {
  const metadata = items.find(({ name }) => name === METADATA);
  const folders = items.filter((item) => isFolder(item) && SUBMISSION.test(item.name));
  if (folders.length === 0 || (!metadata && !/^assignment_\d+_export$/.test(folderName))) return undefined;

  const records = recordsIn(await recordText(metadata));
  const members: Member[] = [];
  for (const folder of folders) {
    const details = { submissionId: folder.name.replace(SUBMISSION, "$1") };
    const identity = { ...(await identityIn(records.get(folder.name))), details };
    members.push({ id: folder.name, identity, parts: [folder] });
  }
  const isOwn = (item: Item): boolean => item === metadata || (isFolder(item) && SUBMISSION.test(item.name));
  return { members: lastAttempts(members, senderOf), rest: items.filter((item) => !isOwn(item)) };
};

export const gradescope: LearningPlatform = {
  id: "gradescope",
  recogniseDownload,
  columnInOwnSheet: { headings: ["submissionid"], read: (submissionId) => ({ details: { submissionId } }) },
  ownersAmong,
};

/** Two folders are one sender's attempts only if the metadata says who sent each, and when. */
function senderOf({ id, identity: { submitters = [], handedInAt } = {} }: Member): string {
  const known = submitters.flatMap((person) => person.email ?? person.id ?? []);
  return handedInAt && known.length > 0 && known.length === submitters.length ? known.sort().join() : id;
}

/** Gradescope's file of marks gives each student's submission too, which serves where the metadata names nobody. */
function ownersAmong(students: readonly Student[]): (identity: Identity) => Verdict | undefined {
  const bySubmission = lookupBy(students, ({ details }) => [details?.submissionId], idKey);
  return ({ submitters, details }) => {
    const owners = submitters?.length ? [] : bySubmission(details?.submissionId);
    return owners.length > 0 ? ownedBy(owners, ["platform-id"]) : undefined;
  };
}

/** The file holds every test's output, so it is cut up first. One record that is broken then spoils no other. */
function recordsIn(metadata: string): Map<string, string> {
  const records = metadata.split(/^(?=["']?submission_\d+["']?:)/m);
  return new Map(records.map((record) => [/submission_\d+/.exec(record)?.[0] ?? "", record]));
}

async function identityIn(record = ""): Promise<Identity> {
  const parsed = v.safeParse(v.record(v.string(), RecordSchema), await parseYaml(record));
  const [fields] = parsed.success ? Object.values(parsed.output) : [];
  if (!fields) return {};
  const submitters = fields[":submitters"].map((each) =>
    filled({ name: each[":name"], id: each[":sid"], email: each[":email"] }),
  );
  const name = listed(submitters.flatMap((each) => each.name ?? []));
  const earlierAttempts = fields[":history"].flatMap((attempt) => readTime(attempt[":created_at"]) ?? []);
  const handedInAt = readTime(fields[":created_at"]);
  return {
    ...filled({ name, handedInAt }),
    submitters,
    ...(handedInAt && earlierAttempts.length > 0 && { earlierAttempts }),
  };
}

async function parseYaml(text: string): Promise<unknown> {
  const { parseDocument } = await import("yaml");
  // Every value stays text, so that an id keeps its zeros.
  const document = parseDocument(text, { schema: "failsafe", logLevel: "silent" });
  try {
    return document.errors.length > 0 ? undefined : document.toJS();
  } catch {
    return undefined;
  }
}
