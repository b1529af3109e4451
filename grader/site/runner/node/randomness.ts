import { Buffer } from "./libraries.cjs";

const { crypto } = globalThis;
const MOST_BYTES_AT_ONCE = 65_536;

function randomFillSync<View extends ArrayBufferView>(view: View): View {
  const bytes = new Uint8Array(view.buffer as ArrayBuffer, view.byteOffset, view.byteLength);
  for (let start = 0; start < bytes.length; start += MOST_BYTES_AT_ONCE) {
    crypto.getRandomValues(bytes.subarray(start, start + MOST_BYTES_AT_ONCE));
  }
  return view;
}

function randomBytes(count: number): Buffer {
  return randomFillSync(Buffer.alloc(count));
}

function randomInt(first: number, second?: number): number {
  const [least, limit] = second === undefined ? [0, first] : [first, second];
  return least + (randomBytes(6).readUIntBE(0, 6) % (limit - least));
}

/** The browser's own is there only on pages that came by HTTPS. */
function randomUUID(): string {
  const digit = (place: string): string => (place === "x" ? randomInt(16) : randomInt(8, 12)).toString(16);
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, digit);
}

/** The part of `node:crypto` that a browser can do without waiting. */
export const randomness = { randomFillSync, randomBytes, randomInt, randomUUID };
