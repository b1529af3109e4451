import { javascript } from "@codemirror/lang-javascript";
import type { LanguageSupport } from "@codemirror/language";
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { type Content, html, type Markup } from "../../../src/report/markup.js";
import { hangingStyle } from "./hanging-indent.js";

/** For the editor and the lesson alike. styles/code.css gives the colours. */
export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "code-keyword" },
  { tag: [tags.string, tags.regexp], class: "code-text" },
  { tag: [tags.number, tags.bool, tags.null], class: "code-number" },
  { tag: tags.comment, class: "code-comment" },
  { tag: [tags.typeName, tags.className], class: "code-type" },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.definition(tags.propertyName),
    ],
    class: "code-member",
  },
]);

/** `ending` is a file's, or the word after a lesson's opening fence. Nothing for any other language. */
export function languageFor(ending: string): LanguageSupport | undefined {
  if (/^([cm]?ts|typescript)$/i.test(ending)) return javascript({ typescript: true });
  if (/^tsx$/i.test(ending)) return javascript({ typescript: true, jsx: true });
  return /^([cm]?js|jsx|javascript)$/i.test(ending) ? javascript({ jsx: true }) : undefined;
}

export function highlighted(code: string, ending: string): Markup {
  const parser = languageFor(ending)?.language.parser;
  if (!parser) return html`${code}`;
  const lines: Content[][] = [[]];
  highlightCode(
    code,
    parser.parse(code),
    highlighter,
    (text, kind) => lines.at(-1)?.push(kind ? html`<span class="${kind}">${text}</span>` : text),
    () => lines.push([]),
  );
  const texts = code.trimEnd().split("\n");
  return html`${texts.map((text, index) => html`<span class="code-line" style="${hangingStyle(text)}">${lines[index]}\n</span>`)}`;
}
