/** HTML that is safe to put in a page. Only `html` makes it from users' text. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "#39" };
// Control characters would vanish, and the direction marks would reorder the text around them.
const UNSAFE = /[&<>"'\u202a-\u202e\u2066-\u2069]|[^\P{Cc}\n\r\t]/gu;

/** A template whose values are all text, unless they are `Markup`. Attributes must be in quotes. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  let text = parts[0] as string;
  for (let index = 0; index < values.length; index++) text += rendered(values[index]) + parts[index + 1];
  return new Markup(text);
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function rendered(value: Content): string {
  if (value instanceof Markup) return value.text;
  if (Array.isArray(value)) return value.map(rendered).join("");
  if (value === false || value === undefined) return "";
  return String(value).replace(UNSAFE, (each) =>
    ENTITIES[each] ? `&${ENTITIES[each]};` : unicodeEscape(each),
  );
}
