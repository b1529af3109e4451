import type { DoubtKind } from "../model/doubt.js";
import { listed, listedBriefly } from "./phrases.js";

export const LOOKALIKE: DoubtKind = {
  id: "look-alike",
  heading: "Answers that look alike",
  nextStep:
    "Read them side by side under Look-alikes in report.html, and talk to the students. This is a lead and not proof, and no mark was changed.",
};

export const EARLIER_LOOKALIKE: DoubtKind = {
  ...LOOKALIKE,
  id: "look-alike-earlier",
  heading: "Answers that look like an earlier class's",
};

const WORD_FOR_WORD = {
  same: "the same, word for word",
  padded: "one holds all of the other, word for word",
};

export const howAlike = (likeness: number, wordForWord?: keyof typeof WORD_FOR_WORD): string =>
  wordForWord ? WORD_FOR_WORD[wordForWord] : `${likeness}% alike`;

export const inExercise = (folder: string, how: string): string => `${folder} (${how})`;

export const alikeIn = (exercises: readonly string[]): string => `Alike in ${listed(exercises)}.`;

export const likeEarlier = (names: readonly string[], exercises: readonly string[]): string =>
  `Like the work of ${listedBriefly(names)} in ${listed(exercises)}.`;

export const earlierName = (id: string, from: string): string => `${id} (${from})`;

export const EARLIER_CLASS = "earlier class";

export const AGAINST_OPTION =
  "also look for copies in an earlier class, which is not marked: a folder, an archive or its results.json (repeatable)";

export const againstItself = (path: string): string =>
  `--against ${path} overlaps with the class that is being marked or with its results, so students would be found to copy themselves.\nGive --against a folder, an archive or a results.json of an earlier class alone.`;

export const nothingToCompare = (path: string, folders: readonly string[], reason?: string): string =>
  `--against ${path} holds no answer to ${listed(folders, "or")}.\n${reason ?? "Give the work of a class that did the same exercises, or leave it out."}`;

export const EARLIER_UNREAD: DoubtKind = {
  id: "earlier-unread",
  heading: "Earlier work that was not searched for copies",
  nextStep: "No mark depends on it. To search it too, mend it as the reason says and run grade again.",
};

export const earlierUnread = (name: string, reason: string): string => `${name}: ${reason}`;
