import { rowsOf, widthOf } from "./width.js";

/** A command closes its sentence, after a colon. Broken over two lines, it could not be pasted. */
const CLOSING_COMMAND = /(?<=: )(?:node|npx|npm|pnpm|typegrade)(?:\.cmd)? .*$/;

/** Breaks a paragraph between words. A path or a command stays whole, however long it is. */
export function wrapParagraph(paragraph: string, room: number): string[] {
  const lines: string[] = [];
  let used = 0;
  for (const word of wordsOf(paragraph, room)) {
    const width = widthOf(word);
    if (lines.length > 0 && used + 1 + width <= room) {
      lines[lines.length - 1] += ` ${word}`;
      used += 1 + width;
    } else {
      lines.push(word);
      used = width;
    }
  }
  return lines;
}

function wordsOf(paragraph: string, room: number): string[] {
  const command = CLOSING_COMMAND.exec(paragraph);
  const prose = command ? paragraph.slice(0, command.index - 1) : paragraph;
  const words = prose.split(" ").flatMap((word) => (mayBreakAnywhere(word) ? rowsOf(word, room) : word));
  return command ? [...words, command[0]] : words;
}

/** Chinese and Japanese have no spaces to break at. */
function mayBreakAnywhere(word: string): boolean {
  return /[\u3000-\u9fff]/.test(word) && !/[\\/]/.test(word);
}
