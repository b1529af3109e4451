import { ts } from "ts-morph";
import type { Failure } from "../../../model/failure.js";
import * as say from "../../../wording/structure.js";
import { locationOf } from "../../compiler/source-files.js";
import type { Answer } from "../answer.js";
import type { Named } from "../named.js";

export function isDocumented({ name, symbol, declaration }: Named, { checker }: Answer): Failure | undefined {
  const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  return comment.trim() ? undefined : { message: say.undocumented(name), location: locationOf(declaration) };
}

export function isAbstract({ name, type, declaration }: Named): Failure | undefined {
  const declarations = type.getSymbol()?.declarations ?? [];
  if (declarations.some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract))
    return undefined;
  return { message: say.notAbstract(name), location: locationOf(declaration) };
}
