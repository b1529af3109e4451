import { KEYWORDS, lex } from "../src/report/lookalikes/lex.js";
import { type Content, html, type Markup } from "../src/report/markup.js";
import { codeLine } from "../src/report/parts.js";

// Past this, colouring costs the browser more than it helps the reader.
const COLOURED_UP_TO = 100_000;

/** A file with numbered lines. `annotate` may mark a line, and put something below it. */
export function sourceView(
  path: string,
  text: string,
  annotate: (line: number) => { kind: string; below?: Content } | undefined,
): Markup {
  const lines = text.length > COLOURED_UP_TO ? text.split("\n") : coloured(text);
  const rows = lines.map((code, index) => {
    const note = annotate(index + 1);
    const isAfterLastBreak = index === lines.length - 1 && text.endsWith("\n");
    return (note || !isAfterLastBreak) && [codeLine(index + 1, code, note?.kind), note?.below];
  });
  return html`<figure class="source" data-file="${path}"><figcaption>${path}</figcaption>${rows}</figure>`;
}

function coloured(text: string): Content[][] {
  const lines: Content[][] = [[]];
  let done = 0;
  function addUpTo(end: number, colour?: string): void {
    for (const [index, part] of text.slice(done, end).split("\n").entries()) {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push(colour ? html`<span class="t-${colour}">${part}</span>` : part);
    }
    done = end;
  }
  lex(text, (kind, token, start) => {
    if (kind === "symbol" || (kind === "word" && !KEYWORDS.has(token))) return;
    addUpTo(start);
    addUpTo(start + token.length, kind);
  });
  addUpTo(text.length);
  return lines;
}
