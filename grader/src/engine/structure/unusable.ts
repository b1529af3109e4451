import { ts } from "ts-morph";
import { isJavaScriptFile, withoutCodeExtension } from "../../model/code-files.js";
import { causes, type Failure } from "../../model/failure.js";
import * as say from "../../wording/structure.js";
import { isAmbient, isErrorType, typeOnlyExport } from "../compiler/internals.js";
import { isBuiltIn, locationOf, placeOf } from "../compiler/source-files.js";
import { explainRepeated } from "../diagnostics/explain-diagnostic.js";
import { lineageOf } from "./ancestry.js";
import type { CheckedCode } from "./checked-code.js";
import { explainOtherFile } from "./explain-missing.js";
import { isClassType, isEmpty, type Named } from "./named.js";

/** Why no check on this name may pass: it is still empty, or something only stands in for it. */
export function unusable(named: Named, answer: CheckedCode): Failure | undefined {
  const { name, type, declaration } = named;
  const failure = (message: string, more?: Partial<Failure>): Failure => ({
    message,
    location: locationOf(declaration),
    cause: causes.export(name),
    ...more,
  });
  const anyFaults = [causes.any, causes.anyAt(locationOf(declaration))];
  if (isBuiltIn(declaration) && answer.demands.some((demand) => demand.name === name))
    return { message: say.notOwnWork(name), location: locationOf(answer.entry), cause: causes.export(name) };
  if (isErrorType(type)) return failure(say.builtOnUnknown(name), { mayFollowFrom: [causes.typeError] });
  if (type.flags & ts.TypeFlags.Any) return failure(say.standsIn(name, "any"), { alsoCovers: anyFaults });
  if (type.flags & ts.TypeFlags.Never) return failure(say.standsIn(name, "never"));
  if (isOnlyDeclared(named, answer)) return failure(say.onlyDeclared(name));
  if (isOnlyIndexed(named, answer))
    return failure(say.standsIn(name, "an index signature"), { alsoCovers: anyFaults });
  if (!isEmpty(named)) return undefined;

  // The work may be done, with the stub's empty declaration left in its way.
  const repeated = explainRepeated(name, declaration.getSourceFile());
  if (repeated) return { ...repeated, cause: causes.export(name) };
  return (
    explainOtherFile(name, answer, declaration) ??
    failure(say.stillEmpty(name), { cause: causes.absent(name) })
  );
}

/** `export type { Circle }` leaves nothing to run. */
export function exportedAsTypeOnly(
  { name, kind }: Named,
  { checker, entry, demands }: CheckedCode,
): Failure | undefined {
  if (kind !== "class" && kind !== "function") return undefined;
  if (demands.some((demand) => demand.name === name && demand.kind !== kind)) return undefined;
  const node = typeOnlyExport(checker, entry, name);
  return (
    node && { message: say.typeOnlyExport(name), location: locationOf(node), cause: causes.export(name) }
  );
}

/** `declare class` and `declare function` have types and no code. */
function isOnlyDeclared({ kind, declaration, type }: Named, answer: CheckedCode): boolean {
  if (kind === "interface" || kind === "type" || ts.isTypeAliasDeclaration(declaration)) return false;
  const bases = kind === "class" ? lineageOf(type, answer.checker, ts.SyntaxKind.ExtendsKeyword) : [];
  const classes = bases.filter(isClassType).flatMap((base) => base.getSymbol()?.valueDeclaration ?? []);
  return [declaration, ...classes].some(
    (node) => answer.owns(node) && isAmbient(node) && !describesJavaScript(node.getSourceFile(), answer),
  );
}

function describesJavaScript(file: ts.SourceFile, { prepared }: CheckedCode): boolean {
  const stem = withoutCodeExtension(placeOf(file)?.path ?? "");
  const isDescribed = (path: string): boolean =>
    isJavaScriptFile(path) && withoutCodeExtension(path) === stem;
  return file.isDeclarationFile && [...prepared.files.keys()].some(isDescribed);
}

/** `{ [key: string]: … }` where the rubric asks for members by name, of this type or of an interface that it is to fit. */
function isOnlyIndexed({ name, type }: Named, { demands, exercise }: CheckedCode): boolean {
  if (type.getStringIndexType() === undefined || type.getProperties().length > 0) return false;
  const related = exercise.checks.flatMap(({ demand, names = [] }) => (demand?.name === name ? names : []));
  return demands.some((demand) => related.includes(demand.name) && demand.members?.length);
}
