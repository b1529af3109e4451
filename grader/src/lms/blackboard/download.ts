import type { DownloadLayout, Member } from "../../intake/members/member.js";
import { filled } from "../../intake/roster/cells.js";
import { type Item, renamed } from "../../intake/tree/tree.js";
import { lastAttempts } from "../attempts.js";
import { commonest } from "../commonest.js";
import { recordText } from "../records.js";

/** With no file's name after the time, it is the attempt's receipt. */
const NAMING = /^(.+_.+?)_attempt_(\d{4}-\d\d-\d\d)-(\d\d)-(\d\d)-(\d\d)(?:_(.+)|\.txt)$/;
/** `Name: Kim Park (kpark)`, in any language. */
const RECEIPT_NAME = /^[^:\n]*: *(.*?) *\(([^()\n]+)\) *$/m;
const RECEIPT_HEAD = 1000;

interface Entry {
  item: Item;
  /** `<assignment>_<username>`. Either may hold a `_`. */
  stem: string;
  time: string;
  fileName: string | undefined;
}

/** `Lab 1_kpark_attempt_2026-10-05-09-00-00_lab.zip`, beside a receipt that ends in `-00.txt`. */
export const blackboardDownload: DownloadLayout = async (_folderName, items) => {
  const entries = items.flatMap((item) => entryOf(item) ?? []);
  if (entries.length === 0) return undefined;
  const people = await peopleInReceipts(entries);
  const assignment = assignmentPrefix(entries, people);

  const files = entries.map(({ item, stem, time, fileName }): Member => {
    const prefixLength = stem.startsWith(assignment) ? assignment.length : stem.lastIndexOf("_") + 1;
    const { name, login } = people.get(stem) ?? { login: stem.slice(prefixLength) };
    const identity = { ...filled({ name }), login, handedInAt: time };
    return { id: login, identity, parts: [renamed(item, fileName ?? "receipt.txt")] };
  });
  const taken = new Set(entries.map(({ item }) => item));
  return { members: lastAttempts(files), rest: items.filter((item) => !taken.has(item)) };
};

function entryOf(item: Item): Entry | undefined {
  const [, stem, day, hour, minute, second, fileName] = NAMING.exec(item.name) ?? [];
  return stem ? { item, stem, time: `${day}T${hour}:${minute}:${second}`, fileName } : undefined;
}

type People = Map<string, { name?: string; login: string }>;

/** By stem. A receipt counts only if its username is the one in its own name. */
async function peopleInReceipts(entries: readonly Entry[]): Promise<People> {
  const people: People = new Map();
  for (const { item, stem } of entries.filter(({ fileName }) => !fileName)) {
    const [, name, login] = RECEIPT_NAME.exec((await recordText(item)).slice(0, RECEIPT_HEAD)) ?? [];
    if (login && stem.endsWith(`_${login}`)) people.set(stem, { name, login });
  }
  return people;
}

/** With its last `_`. Without receipts, it is as much as all the names share. */
function assignmentPrefix(entries: readonly Entry[], people: People): string {
  const told = commonest([...people].map(([stem, { login }]) => stem.slice(0, -login.length)));
  if (told) return told;
  const first = entries[0]?.stem ?? "";
  const prefixes = [...first.matchAll(/_/g)].map(({ index }) => first.slice(0, index + 1));
  return (
    prefixes.findLast((prefix) => entries.every(({ stem }) => stem.startsWith(prefix))) ??
    first.slice(0, first.lastIndexOf("_") + 1)
  );
}
