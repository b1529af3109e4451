import { NothingFound, type Submission, Unmarkable } from "../model/submission.js";
import * as say from "../wording/intake.js";
import { misplacedAnswers } from "./answers/misplaced.js";
import { workAmong } from "./answers/read-work.js";
import { search } from "./answers/search.js";
import { newVersions } from "./answers/versions.js";
import type { BeyondCheckout } from "./git/clone.js";
import type { KnownExercises } from "./known-exercises.js";
import type { Folder } from "./tree/tree.js";

/** One member of a class: their work, and whatever their clones hold on other branches. */
export async function readHandedIn(id: string, top: Folder, known: KnownExercises): Promise<Submission> {
  const findings = await search(top, known);
  const clones: BeyondCheckout[] = [];
  for (const clone of findings.clones) {
    const { beyondCheckout } = await import("./git/clone.js");
    clones.push(await beyondCheckout(clone, known));
  }
  const onBranches = clones.flatMap(({ versions }) => versions);
  const unsearched = clones.flatMap((clone) => clone.unsearched);

  try {
    const work = await workAmong(findings, id, top, known);
    const versions = [...(work.otherVersions ?? []), ...onBranches, ...misplacedAnswers(work.answers, known)];
    return {
      ...work,
      otherVersions: newVersions(versions, work.answers, known),
      unsearched: [...(work.unsearched ?? []), ...unsearched],
    };
  } catch (error) {
    const places = new Set(newVersions(onBranches, new Map(), known).map(({ path }) => path));
    const leads = [
      ...(places.size > 0 ? [say.onlyOnBranches([...places])] : []),
      ...unsearched.map(({ message }) => message),
    ];
    if (error instanceof NothingFound && leads.length > 0)
      throw new Unmarkable([...leads, error.message].join(" "));
    throw error;
  }
}
