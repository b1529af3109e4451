import type { CheckResult } from "../model/check-result.js";
import type { ExerciseResult } from "../model/exercise-result.js";
import type { Location } from "../model/location.js";
import type { Mend } from "../model/mend.js";
import { linesOfFile, pointAt } from "../model/source-lines.js";
import { shortened } from "../wording/phrases.js";
import * as say from "../wording/student.js";
import { type Content, html, type Markup } from "./markup.js";
import { codeLine, place } from "./parts.js";

const LINES_AROUND = 2;
const LINE_LIMIT = 300;
const CHANGES_SHOWN = 12;

/** Shows the student's own lines around a failure. Each file is split once, however many checks fail in it. */
export function excerptsOf({
  folder,
  sources,
}: ExerciseResult): (place: Pick<CheckResult, "location" | "mend">) => Content {
  const files = new Map<string, string[]>();
  return ({ location, mend }) => {
    if (!location) return undefined;
    const { file, line } = location;
    const lines = files.get(file) ?? linesOfFile(sources, file);
    files.set(file, lines);
    const first = Math.max(1, line - LINES_AROUND);
    const shown = lines
      .slice(first - 1, line + LINES_AROUND)
      .map((text, offset) =>
        first + offset === line
          ? pointedLine(text, location, mend)
          : codeLine(first + offset, shortened(text, LINE_LIMIT)),
      );
    return html`<figure class="source"><figcaption>${folder}/${place(location)}</figcaption>${shown}</figure>`;
  };
}

/** For a failure that stands under its line in the whole file. It adds nothing unless the column is known. */
export function pointerView(text: string, { location, mend }: CheckResult): Content {
  if (!location?.column) return undefined;
  return html`<figure class="source pointer">${pointedLine(text, location, mend)}</figure>`;
}

export function mendView({ changes, furtherSlips = [], ...outcome }: Mend): Markup {
  const lines = changes
    .slice(0, CHANGES_SHOWN)
    .map(({ line, becomes }) =>
      becomes.length === 0
        ? codeLine(line, html`<i>${say.LINE_DELETED}</i>`, "mended")
        : codeLine(line, shortened(becomes.join("\n"), LINE_LIMIT), "mended"),
    );
  const leftOut = changes.length - lines.length;
  return html`${furtherSlips.map(({ message, location }) => html`<p>${say.furtherSlip(place(location), message)}</p>`)}
<figure class="source mend"><figcaption>${say.CHANGE_TO}</figcaption>${lines}</figure>
${leftOut > 0 && html`<p class="quiet">${say.linesLeftOut(leftOut)}</p>`}
${outcome.tried > 0 && html`<p>${say.withThat(outcome)}</p>`}`;
}

function pointedLine(text: string, location: Location, mend: Mend | undefined): Markup {
  const { before, pointed, after } = pointAt(text, location);
  const cut = (part: string): string => shortened(part, LINE_LIMIT);
  const label = mend && html`<span class="pointer-label">${mend.label}</span>`;
  const code = html`${cut(before)}<mark>${cut(pointed)}</mark>${cut(after)}`;
  return codeLine(location.line, [code, label], "at-fault");
}
