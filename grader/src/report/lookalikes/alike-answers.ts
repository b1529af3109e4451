/** Below this, two answers are not compared further. */
const LEAST_LIKENESS = 0.5;
/** Answers this alike are taken together, so that a third copy does not make the first two look ordinary. */
const CIRCLE_LIKENESS = 0.6;
/** Code that more students than this have is common in any class. It also bounds the work for each fingerprint. */
const MOST_HOLDERS = 20;
/** An answer with this share of another's fingerprints holds all of it. */
const HOLDS_ALL = 0.97;
/** A padded copy counts for this much of a plain one. */
const PADDED = 0.9;

type Likeness = Pick<AlikeAnswers, "likeness" | "likenessWithoutPadding">;

export interface AlikeAnswers {
  /** Positions among the answers, the lower first. */
  answers: [number, number];
  /** The fingerprints of each that are not common. */
  uncommon: [Uint32Array, Uint32Array];
  /** From 0 to 1. The lower of two overlaps: of their uncommon code, and of all their code. */
  likeness: number;
  /** As `likeness`, but if one holds all of the other, what it adds does not count against it. */
  likenessWithoutPadding: number;
  /** How many fingerprints they share, each counting for less the more that unrelated answers have it too. */
  evidence: number;
}

/**
 * Compares the answers to one exercise, given as fingerprints. An answer meets only those with which it
 * shares uncommon code, through an index, so the work grows with the class and not with its square.
 */
export function alikeAnswers(answers: readonly Uint32Array[]): AlikeAnswers[] {
  const holders = uncommonHolders(answers);
  const uncommon = answers.map((hashes) => hashes.filter((hash) => holders.has(hash)));

  function likenessOf(first: number, second: number, sharedUncommon: number): Likeness | undefined {
    const [own, other] = [answers[first], answers[second]] as [Uint32Array, Uint32Array];
    const ofUncommon = overlaps(sharedUncommon, uncommon[first]?.length ?? 0, uncommon[second]?.length ?? 0);
    if (ofUncommon.ofBoth < LEAST_LIKENESS && ofUncommon.ofSmaller < HOLDS_ALL) return undefined;
    const ofAll = overlaps(inBoth(own, other).length, own.length, other.length);
    const likeness = Math.min(ofUncommon.ofBoth, ofAll.ofBoth);
    const held = Math.min(ofUncommon.ofSmaller, ofAll.ofSmaller);
    return {
      likeness,
      likenessWithoutPadding: held >= HOLDS_ALL ? Math.max(likeness, held * PADDED) : likeness,
    };
  }

  return uncommon.flatMap((own, first) => {
    const groups = Array.from(own, (hash) => holders.get(hash) as number[]);
    const alike = new Map<number, Likeness>();
    for (const [other, shared] of tally(groups)) {
      const found = other === first ? undefined : likenessOf(first, other, shared);
      if (found && found.likenessWithoutPadding >= LEAST_LIKENESS) alike.set(other, found);
    }
    const isInCircle = (other: number): boolean =>
      other === first || (alike.get(other)?.likenessWithoutPadding ?? 0) >= CIRCLE_LIKENESS;

    return [...alike]
      .filter(([second]) => second > first)
      .map(([second, likeness]): AlikeAnswers => {
        let evidence = 0;
        for (const group of groups.filter((each) => each.includes(second))) {
          const outsiders = group.filter((other) => other !== second && !isInCircle(other)).length;
          evidence += 1 / (1 + outsiders) ** 2;
        }
        return {
          answers: [first, second],
          uncommon: [own, uncommon[second] as Uint32Array],
          ...likeness,
          evidence,
        };
      });
  });
}

/** What more answers than this have is common: a third of the class, and never more than `MOST_HOLDERS`. */
export function mostHoldersAmong(answerCount: number): number {
  return Math.min(MOST_HOLDERS, Math.max(2, Math.ceil(answerCount / 3)));
}

export function inBoth(first: Uint32Array, second: Uint32Array): Uint32Array {
  const held = new Set(first);
  return second.filter((hash) => held.has(hash));
}

/** Who has each fingerprint, for those that are not common. */
function uncommonHolders(answers: readonly Uint32Array[]): Map<number, number[]> {
  const limit = mostHoldersAmong(answers.length);
  const holders = new Map<number, number[]>();
  for (const [position, hashes] of answers.entries()) {
    for (const hash of hashes) {
      const group = holders.get(hash);
      if (!group) holders.set(hash, [position]);
      else if (group.length <= limit) group.push(position);
    }
  }
  for (const [hash, group] of holders) if (group.length > limit) holders.delete(hash);
  return holders;
}

function tally(groups: readonly number[][]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const group of groups) for (const each of group) counts.set(each, (counts.get(each) ?? 0) + 1);
  return counts;
}

function overlaps(shared: number, first: number, second: number): { ofBoth: number; ofSmaller: number } {
  return { ofBoth: (2 * shared) / (first + second), ofSmaller: shared / Math.min(first, second) };
}
