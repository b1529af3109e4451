import { specifiersIn } from "../../engine/answer/imports.js";
import { isRelative, resolveImport } from "../../model/resolve-import.js";
import * as say from "../../wording/intake.js";
import { withoutRename } from "./renamed.js";
import type { Sources } from "./sources.js";

/** Gives `circle-1.ts` its old name back, if that is what another file imports. Returns the names handed in. */
export function undoRenames({ texts, unread }: Sources): Map<string, string> {
  const handedInAs = new Map<string, string>();
  const imports = [...texts].flatMap(([from, text]) =>
    specifiersIn(text)
      .filter(isRelative)
      .map((specifier) => ({ from, specifier })),
  );
  const paths = [...texts.keys(), ...unread.keys()];
  const missing = imports.filter(({ from, specifier }) => !resolveImport(from, specifier, paths));
  for (const path of paths) {
    const plain = withoutRename(path);
    if (plain === path || !missing.some(({ from, specifier }) => resolveImport(from, specifier, [plain])))
      continue;
    const [text, rival] = [texts.get(path), handedInAs.get(plain)];
    if (text === undefined) unread.set(plain, unread.get(path) as string);
    else if (rival && texts.get(plain) !== text)
      unread.set(plain, say.twoCandidates(plain, [rival, path].sort()));
    else texts.set(plain, text);
    texts.delete(path);
    handedInAs.set(plain, path);
  }
  return handedInAs;
}
