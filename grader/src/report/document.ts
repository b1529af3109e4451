import { html, Markup, unicodeEscape } from "./markup.js";

/** A built style sheet or script, with the hash by which the page's policy allows it. */
export interface Asset {
  code: Markup;
  allowance: string;
}

export interface Assets {
  style: Asset;
  script?: Asset;
  /** The page comes from a server, and may talk to that one. */
  isServed?: boolean;
}

/** A page that holds all it needs. Its policy lets it load nothing, and run no script but its own. */
export function htmlDocument(title: string, body: Markup, { style, script, isServed }: Assets): string {
  const policy = [
    "default-src 'none'",
    `style-src ${style.allowance}`,
    `script-src ${script?.allowance ?? "'none'"}`,
    ...(isServed ? ["connect-src 'self'"] : []),
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return html`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policy.join("; "))}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${style.code}</style>
</head>
<body>
${body}
${script && html`<script>${script.code}</script>`}
</body>
</html>
`.text;
}

/** With no `<` left in it, nothing in the data can end the element or open a comment. */
export function dataBlock(id: string, data: unknown): Markup {
  const json = new Markup(JSON.stringify(data).replace(/</g, unicodeEscape));
  return html`<script type="application/json" id="${id}">${json}</script>`;
}
