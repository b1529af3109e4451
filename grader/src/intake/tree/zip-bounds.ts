import type { ReadPart } from "./tree.js";

const END_RECORD = Buffer.from("PK\x05\x06", "latin1");
const ZIP64_LOCATOR = Buffer.from("PK\x06\x07", "latin1");
const END_RECORD_BYTES = 22;
const LOCATOR_BYTES = 20;
/** The longest comment, and as much again for what a server may have added. */
const TAIL_BYTES = 128 * 1024;

/**
 * Where the zip lies in its file. A badly set up server sends blank lines or a warning before or after a
 * download, which desktop tools pass over and yauzl does not.
 */
export function zipBounds(readPart: ReadPart, size: number): { start: number; end: number } {
  const from = Math.max(0, size - TAIL_BYTES);
  const tail = readPart(from, size - from);
  const at = tail.lastIndexOf(END_RECORD);
  if (at < 0 || at + END_RECORD_BYTES > tail.length) return { start: 0, end: size };
  const end = Math.min(size, from + at + END_RECORD_BYTES + tail.readUInt16LE(at + 20));
  const isZip64 = at >= LOCATOR_BYTES && tail.subarray(at - LOCATOR_BYTES).indexOf(ZIP64_LOCATOR) === 0;
  const start = from + at - tail.readUInt32LE(at + 12) - tail.readUInt32LE(at + 16);
  // A zip that was cut short can end in the record of a zip that is stored inside it.
  const isWhole = start === 0 || (start > 0 && readPart(0, 2).toString("latin1") !== "PK");
  return { start: isWhole && !isZip64 ? start : 0, end: isWhole || isZip64 ? end : size };
}
