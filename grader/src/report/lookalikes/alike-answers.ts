/** Below this, two answers are not compared further. */
const LEAST_LIKENESS = 0.5;
/** Answers this alike are taken together, so that a third copy does not make the first two look ordinary. */
const CIRCLE_LIKENESS = 0.6;
/** Code that more students than this have is common in any class. It also bounds the work for each fingerprint. */
const MOST_HOLDERS = 20;

export interface AlikeAnswers {
  /** Positions among the answers, the lower first. */
  answers: [number, number];
  /** The fingerprints of each that are not common. */
  uncommon: [Uint32Array, Uint32Array];
  /** From 0 to 1. The lower of two overlaps: of their uncommon code, and of all their code. */
  likeness: number;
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

  return uncommon.flatMap((own, first) => {
    const groups = Array.from(own, (hash) => holders.get(hash) as number[]);
    const likenesses = new Map<number, number>();
    for (const [other, shared] of tally(groups)) {
      const rough = (2 * shared) / (own.length + (uncommon[other] as Uint32Array).length);
      if (other === first || rough < LEAST_LIKENESS) continue;
      likenesses.set(
        other,
        Math.min(rough, overlap(answers[first] as Uint32Array, answers[other] as Uint32Array)),
      );
    }

    const isOutsider = (other: number): boolean =>
      other !== first && (likenesses.get(other) ?? 0) < CIRCLE_LIKENESS;
    return [...likenesses].flatMap(([second, likeness]): AlikeAnswers[] => {
      if (second < first || likeness < LEAST_LIKENESS) return [];
      let evidence = 0;
      for (const group of groups.filter((each) => each.includes(second))) {
        evidence += 1 / (1 + group.filter((other) => other !== second && isOutsider(other)).length) ** 2;
      }
      return [
        { answers: [first, second], uncommon: [own, uncommon[second] as Uint32Array], likeness, evidence },
      ];
    });
  });
}

export function inBoth(first: Uint32Array, second: Uint32Array): Uint32Array {
  const held = new Set(first);
  return second.filter((hash) => held.has(hash));
}

/** Who has each fingerprint, for those that at most a third of the class has. */
function uncommonHolders(answers: readonly Uint32Array[]): Map<number, number[]> {
  const limit = Math.min(MOST_HOLDERS, Math.max(2, Math.ceil(answers.length / 3)));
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

function overlap(first: Uint32Array, second: Uint32Array): number {
  return (2 * inBoth(first, second).length) / (first.length + second.length);
}
