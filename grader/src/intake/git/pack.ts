import type { ReadPart } from "../tree/tree.js";

// The layouts are those of gitformat-pack(5). A damaged file makes these throw, and the caller says so.

const INDEX_VERSION_2 = "ff744f6300000002";
const COUNTS_START = 8;
const IDS_START = COUNTS_START + 256 * 4;
const ID_BYTES = 20;
const LONGEST_HEADER = 32;
const CHANGES_TO_AN_EARLIER_ENTRY = 6;
const CHANGES_TO_AN_ID = 7;

/** A whole object, or the changes that make it from `base`: the place of another entry, or an object's id. */
export interface PackEntry {
  size: number;
  /** Compressed, and with more after its end. */
  packed(): Buffer;
  base?: number | string;
}

/** One of the files in which git keeps many objects, with its index. */
export class Pack {
  constructor(
    private readonly index: ReadPart,
    private readonly data: ReadPart,
  ) {
    if (index(0, COUNTS_START).toString("hex") !== INDEX_VERSION_2) throw new Error("unknown kind of index");
  }

  placeOf(id: string): number | undefined {
    const numberAt = (start: number): number => this.index(start, 4).readUInt32BE();
    const count = numberAt(IDS_START - 4);
    const placesStart = IDS_START + count * (ID_BYTES + 4);
    for (let [low, high] = [0, count]; low < high; ) {
      const middle = Math.floor((low + high) / 2);
      const found = this.index(IDS_START + middle * ID_BYTES, ID_BYTES).toString("hex");
      if (found === id) return numberAt(placesStart + middle * 4);
      if (found < id) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  entryAt(place: number): PackEntry {
    const header = new Bytes(this.data(place, LONGEST_HEADER));
    const first = header.next();
    const type = (first >> 4) & 7;
    const size = (first & 15) + (first & 128 ? header.number() * 16 : 0);
    let base: PackEntry["base"];
    if (type === CHANGES_TO_AN_EARLIER_ENTRY) base = place - header.distance();
    if (type === CHANGES_TO_AN_ID) base = header.take(ID_BYTES).toString("hex");
    return { size, base, packed: () => this.data(place + header.at, Math.ceil(size * 1.1) + 1024) };
  }
}

/** `claim` is told the size of the result first, and may throw. */
export function withChanges(base: Buffer, changes: Buffer, claim: (size: number) => void): Buffer {
  const steps = new Bytes(changes);
  if (steps.number() !== base.length) throw new Error("changes to another object");
  const size = steps.number();
  claim(size);
  const result = Buffer.alloc(size);
  for (let filled = 0; steps.at < changes.length; ) {
    const step = steps.next();
    const isCopy = step >= 128;
    const start = isCopy ? steps.sparseNumber(step & 15) : 0;
    const length = isCopy ? steps.sparseNumber((step >> 4) & 7) || 0x10000 : step;
    filled += (isCopy ? base.subarray(start, start + length) : steps.take(length)).copy(result, filled);
  }
  return result;
}

/** Reads on through bytes, with git's three ways of writing a number. */
class Bytes {
  at = 0;

  constructor(private readonly bytes: Buffer) {}

  next(): number {
    return this.bytes.readUInt8(this.at++);
  }

  take(length: number): Buffer {
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  /** Seven bits to a byte, the lowest first. */
  number(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.next();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** Seven bits to a byte, the highest first, with one added for each further byte. */
  distance(): number {
    for (let value = -1; ; ) {
      const byte = this.next();
      value = (value + 1) * 128 + (byte & 127);
      if (byte < 128) return value;
    }
  }

  /** Only those of its bytes are written for which `present` has a bit. */
  sparseNumber(present: number): number {
    let value = 0;
    for (let place = 0; place < 4; place++) if (present & (1 << place)) value += this.next() * 256 ** place;
    return value;
  }
}
