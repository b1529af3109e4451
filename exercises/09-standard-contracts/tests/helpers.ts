/** Only the sign of a comparison counts, so the tests put it into words. */
export function inWords(comparison: unknown): unknown {
  if (typeof comparison !== "number" || Number.isNaN(comparison)) return comparison;
  if (comparison === 0) return "0";
  return comparison < 0 ? "below 0" : "above 0";
}

/** Comparable and cloneable, and none of your classes, so each of yours is tested apart from the others. */
export class Parcel {
  constructor(
    public grams: number,
    public label = "",
  ) {}

  compareTo(other: Parcel): number {
    return this.grams - other.grams;
  }

  clone(): Parcel {
    return new Parcel(this.grams, this.label);
  }
}

/** Like many comparers, it needs its `this`. */
export class WeightOrder {
  private readonly sign: number;

  constructor(first: "lightest" | "heaviest") {
    this.sign = first === "lightest" ? 1 : -1;
  }

  compare(a: Parcel, b: Parcel): number {
    if (!(this instanceof WeightOrder)) throw new TypeError("compare was cut off from its comparer.");
    return this.sign * (a.grams - b.grams);
  }
}

export function labelsOf(parcels: readonly Parcel[]): string[] {
  return parcels.map(({ label }) => label);
}
