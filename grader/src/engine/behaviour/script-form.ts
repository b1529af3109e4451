import { ts } from "ts-morph";
import { COMMON_JS_NAMES, LOADER } from "../../model/runner-protocol.js";
import { declaredNames } from "../answer/implicit-exports.js";
import { callLoader, declare, statement } from "./syntax.js";

// A file's code runs inside a function, so its top-level names would be its own, and a `var` would start
// as undefined. runner/modules/script-helpers.ts has the other half of what makes up for that.

const { factory } = ts;
const NEW_VALUE = `${LOADER}Value`;

/** For plain JavaScript and for classic scripts. It follows `moduleForm`. */
export function scriptForm(isScript: boolean): ts.TransformerFactory<ts.SourceFile> {
  return () => (file) => {
    // `var app = app || {}` and `var module = module || {}` keep what was there.
    const kept = file.statements
      .filter(isVar)
      .flatMap(declaredNames)
      .filter((name) => isScript || COMMON_JS_NAMES.includes(name))
      .map((name) =>
        declare(name, callLoader("earlier", factory.createStringLiteral(name)), ts.NodeFlags.None),
      );
    const globals = isScript ? [declaringGlobals(file.statements.flatMap(declaredNames))] : [];
    return factory.updateSourceFile(file, [...kept, ...globals, ...file.statements]);
  };
}

function isVar(node: ts.Statement): boolean {
  return ts.isVariableStatement(node) && (node.declarationList.flags & ts.NodeFlags.BlockScoped) === 0;
}

/** `__typegrade.declareGlobals({ name: [() => name, (value) => name = value] })` */
function declaringGlobals(names: readonly string[]): ts.Statement {
  const own = [...new Set(names)].filter(
    (name) => !name.startsWith(LOADER) && !COMMON_JS_NAMES.includes(name),
  );
  const accessors = own.map((name) => {
    const variable = factory.createIdentifier(name);
    const assignment = factory.createAssignment(variable, factory.createIdentifier(NEW_VALUE));
    const pair = factory.createArrayLiteralExpression([arrow([], variable), arrow([NEW_VALUE], assignment)]);
    return factory.createPropertyAssignment(factory.createStringLiteral(name), pair);
  });
  return statement(callLoader("declareGlobals", factory.createObjectLiteralExpression(accessors)));
}

function arrow(names: readonly string[], body: ts.Expression): ts.Expression {
  const parameters = names.map((name) => factory.createParameterDeclaration(undefined, undefined, name));
  return factory.createArrowFunction(undefined, undefined, parameters, undefined, undefined, body);
}
