const UNSEEN = /<(head|style|script|svg)\b.*?<\/\1>/gs;
const PARAGRAPH = /<(h\d|section|footer|figure|details)\b[^>]*>/g;
const LINE_END = /<\/(p|div|li|h\d|dd|tr|pre|figcaption|summary)>|<br>/g;
const CELL_END = /<\/(span|a|dt|td|th|bdi)>(?=<)|<small>/g;
const NAMED_SIGNS: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };

/** One of our own feedback pages as plain text. It is no reader of HTML in general: it relies on our escaping. */
export function pageAsText(page: string): string {
  const text = page
    .replace(UNSEEN, "")
    .replace(/(?<=>)\n+|\n+(?=<)/g, "")
    .replace(PARAGRAPH, "\n\n")
    .replace(LINE_END, "\n")
    .replace(CELL_END, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&(#\d+|amp|lt|gt|quot);/g, signOf);
  const trimmedLines = text.split("\n").map((line) => line.trimEnd());
  const singleGaps = trimmedLines.join("\n").replace(/\n{3,}/g, "\n\n");
  return `${singleGaps.trim()}\n`;
}

function signOf(_entity: string, name: string): string {
  return NAMED_SIGNS[name] ?? String.fromCodePoint(Number(name.slice(1)));
}
