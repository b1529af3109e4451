// Stands in for "node:buffer" in the page's bundle, so that files from a zip are decoded as `grade` decodes them.
export { Buffer } from "buffer/index.js";

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
