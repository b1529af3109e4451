import { isUtf8 } from "node:buffer";

const CTRL_Z = "\x1a";
const UTF8_CHARACTER = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;

/** Text as editors and spreadsheets really save it, with `\n` line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
    .replaceAll("\0", "")
    .replace(/^\uFEFF+/, "")
    .replace(/\r\r\n|\r\n?/g, "\n");
  // Ctrl-Z is how old Windows tools end a file. Within a line it could be part of a string.
  return text.includes(CTRL_Z) ? text.split("\n").map(withoutCtrlZ).join("\n") : text;
}

function withoutCtrlZ(line: string): string {
  let [start, end] = [0, line.length];
  while (line[start] === CTRL_Z) start++;
  while (end > start && line[end - 1] === CTRL_Z) end--;
  return line.slice(start, end);
}

function decode(bytes: Buffer): string {
  const utf16 = utf16Order(bytes);
  // A last odd byte is half a character: a line end or Ctrl-Z that another tool added.
  if (utf16) return new TextDecoder(utf16).decode(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  if (isUtf8(bytes)) return bytes.toString("utf8");
  // Line by line, since a UTF-8 file that has been through an older editor holds both.
  const lines = bytes
    .toString("latin1")
    .replace(/^\xef\xbb\xbf/, "")
    .split("\n");
  return lines.map((line) => decodeLine(Buffer.from(line, "latin1"))).join("\n");
}

function decodeLine(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString("utf8");
  // Windows-1252 can look like UTF-8 by chance, so a line is a mixture only if most of it does.
  const pieces = bytes.toString("latin1").split(UTF8_CHARACTER);
  const strays = pieces
    .filter((_, at) => at % 2 === 0)
    .join("")
    .replace(/\p{ASCII}/gu, "");
  if ((pieces.length - 1) / 2 <= strays.length) return decodeWindows1252(bytes);
  return pieces
    .map((piece) => Buffer.from(piece, "latin1"))
    .map((piece) => (isUtf8(piece) ? piece.toString("utf8") : decodeWindows1252(piece)))
    .join("");
}

function decodeWindows1252(bytes: Buffer): string {
  // Without `stream`, some versions of Node take a shortcut that reads € and curly quotes as Latin-1.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** With no byte-order mark, UTF-16 shows as a zero beside each ASCII character, always on the same side. */
function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!bytes.includes(0)) return undefined;
  let [little, big, pairs] = [0, 0, 0];
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    const [first, second] = [bytes[at], bytes[at + 1]];
    if (first || second) pairs++;
    if (first && !second) little++;
    if (second && !first) big++;
  }
  const isClear = (side: number, other: number): boolean => side > 1 && side > pairs / 5 && side > other * 4;
  if (isClear(little, big)) return "utf-16le";
  return isClear(big, little) ? "utf-16be" : undefined;
}
