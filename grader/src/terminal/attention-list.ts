import type { ListedDoubt } from "../model/doubt.js";
import { groupedBy } from "../model/grouped.js";
import * as say from "../wording/attention.js";
import { shortened } from "../wording/phrases.js";
import { colour, inertLine, wrapped } from "./text.js";

/** The items are shared out among the kinds, so that a class of any size fits about one screen. */
const ITEMS_IN_ALL = 20;
const ITEMS_OF_A_KIND = { least: 2, most: 10 };
const LONGEST_MESSAGE = 400;

/** "Needs your attention". `whereTheRestIs` ends a list that is not empty. */
export function attentionList(doubts: readonly ListedDoubt[], whereTheRestIs: string): string[] {
  const open = doubts.filter(({ isSettled }) => !isSettled);
  const settled = open.length < doubts.length ? wrapped(say.settled(doubts.length - open.length)) : [];
  if (open.length === 0) return [say.ALL_WELL, ...settled.map(colour.dim)];

  const kinds = [...groupedBy(open, ({ kind }) => kind.id).values()];
  const share = Math.floor(ITEMS_IN_ALL / kinds.length);
  const mostItems = Math.min(ITEMS_OF_A_KIND.most, Math.max(ITEMS_OF_A_KIND.least, share));
  return [
    colour.bold(colour.yellow(say.ATTENTION)),
    ...kinds.flatMap((ofKind) => kindLines(ofKind, mostItems)),
    "",
    ...settled.map(colour.dim),
    ...wrapped(inertLine(whereTheRestIs)),
  ];
}

function kindLines(doubts: readonly ListedDoubt[], mostItems: number): string[] {
  const { kind } = doubts[0] as ListedDoubt;
  // Those of whom the same is said share an item.
  const items = [...groupedBy(doubts, ({ message }) => message).values()];
  // One more item takes no more room than saying that there is one.
  const shown = items.length === mostItems + 1 ? items : items.slice(0, mostItems);
  const leftOut = doubts.length - shown.flat().length;
  return [
    ...wrapped(inertLine(say.heading(kind, doubts.length)), "  ").map(colour.bold),
    ...shown.flatMap((alike) => hanging("    - ", itemText(alike))),
    ...(leftOut > 0 ? hanging("    - ", say.more(leftOut)) : []),
    ...hanging(`    ${say.NEXT_STEP} `, kind.nextStep).map(colour.dim),
  ];
}

function itemText(alike: readonly ListedDoubt[]): string {
  const names = say.everyone(alike.map(({ who }) => who).filter(Boolean));
  return say.withMessage(names, shortened(alike[0]?.message ?? "", LONGEST_MESSAGE));
}

/** Wraps `text` beside a label that stands on its first line. */
export function hanging(label: string, text: string): string[] {
  const [first = "", ...rest] = wrapped(inertLine(text), " ".repeat(label.length));
  return [label + first.slice(label.length), ...rest];
}
