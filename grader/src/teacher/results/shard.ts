import type { Shard, SubmissionResult } from "../../model/result.js";
import { type FoundSubmission, Unmarkable } from "../../model/submission.js";
import { hashOf, hashOfSubmission } from "../../system/hash.js";

/** The order of all results. It depends on neither the disk nor the machine's language. */
export function inClassOrder<Each extends { id: string }>(submissions: readonly Each[]): Each[] {
  const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
  const natural = (id: string): string =>
    id.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  return submissions
    .map((each) => ({ each, key: natural(each.id) }))
    .sort((a, b) => compare(a.key, b.key) || compare(a.each.id, b.each.id))
    .map(({ each }) => each);
}

/** Dealt out like cards, so that parts differ in size by one at most. */
export function shareOf<Each>(inOrder: readonly Each[], { index, count }: Shard): Each[] {
  return inOrder.filter((_each, at) => at % count === index - 1);
}

/** Takes in the work too, since next week's download has the same students. */
export async function hashOfClass(inOrder: readonly FoundSubmission[]): Promise<string> {
  const members: unknown[] = [];
  for (const { id, identity, read } of inOrder) {
    const work = await read().then(hashOfSubmission, (error) => {
      if (!(error instanceof Unmarkable)) throw error;
    });
    members.push([id, identity, work]);
  }
  return hashOf(members);
}

export function checksumOf(submissions: readonly SubmissionResult[]): string {
  return hashOf(submissions.map(hashOf));
}
