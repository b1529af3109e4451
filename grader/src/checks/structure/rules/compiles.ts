import { ts } from "ts-morph";
import { locationAt, nodeAt } from "../../../compiler/source-files.js";
import { explainTypeError } from "../../explain-diagnostic.js";
import { causes, type Failure } from "../../failure.js";
import type { Answer } from "../answer.js";
import { avoidsAny, publicAnys } from "./avoids-any.js";

const UNUSED_SUPPRESSION = 2578;
const IMPLICIT_ANY = [7005, 7006, 7008, 7010, 7013, 7019, 7020, 7031];
const CLASS_MISFIT = [2416, 2420, 2430, 2720];

export function compiles(answer: Answer): Failure | undefined {
  const errors = answer.files
    .flatMap((file) => answer.program.getSemanticDiagnostics(file) as ts.DiagnosticWithLocation[])
    .filter((error) => error.file && !belongsToAnotherCheck(error, answer));
  // A class that breaks its promise has most likely been reported already.
  const error = errors.find(({ code }) => !CLASS_MISFIT.includes(code)) ?? errors[0];
  if (!error) return undefined;
  const location = locationAt(error.file, error.start);
  return { ...explainTypeError(error), location, cause: misfitCause(error), explains: [causes.typeError] };
}

function belongsToAnotherCheck({ code, file, start }: ts.DiagnosticWithLocation, answer: Answer): boolean {
  if (code === UNUSED_SUPPRESSION) return true;
  if (!IMPLICIT_ANY.includes(code) || !answer.exercise.checks.some(({ rule }) => rule === avoidsAny))
    return false;
  return publicAnys(answer).some(
    (node) => node.getSourceFile() === file && node.getStart() <= start && start < node.end,
  );
}

function misfitCause({ code, file, start }: ts.DiagnosticWithLocation): string | undefined {
  if (!CLASS_MISFIT.includes(code)) return undefined;
  const owner = ts.findAncestor(
    nodeAt(file, start),
    (node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node),
  );
  const name = owner && ts.getNameOfDeclaration(owner as ts.Declaration)?.getText();
  return name && causes.misfit(name);
}
