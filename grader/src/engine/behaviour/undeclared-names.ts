import { ts } from "ts-morph";
import { COMMON_JS_NAMES } from "../../model/runner-protocol.js";

const NEVER_GLOBAL = [...COMMON_JS_NAMES, "arguments", "undefined", "jest"];

/** Tells whether a name is a global. The compiler's own transforms ask its resolver, which is not public. */
export function undeclaredNames(context: ts.TransformationContext): (name: ts.Identifier) => boolean {
  type Resolver = { getReferencedValueDeclaration(name: ts.Identifier): ts.Node | undefined };
  const resolver = (context as unknown as { getEmitResolver(): Resolver }).getEmitResolver();
  return (name) => {
    if (name.pos < 0 || NEVER_GLOBAL.includes(name.text)) return false;
    const declaration = resolver.getReferencedValueDeclaration(name);
    // In JavaScript the compiler takes `app.start = …` for a declaration of `app`.
    return !declaration || ts.isIdentifier(declaration);
  };
}
