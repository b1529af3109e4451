import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import { descendants, locationAt, nodeAt } from "../../compiler/source-files.js";
import { explainTypeError } from "../../diagnostics/explain-diagnostic.js";
import type { Answer } from "../answer.js";
import { explainMisnamedConstructor } from "../explain-member.js";
import { checksForAny, publicAnys } from "./avoids-any.js";
import { likelyCauses } from "./error-causes.js";

const UNUSED_SUPPRESSION = 2578;
const MODULE_NOT_FOUND = 2307;
const NEVER_ASSIGNED = 2564;
const IMPLICIT_ANY = [7005, 7006, 7008, 7010, 7013, 7019, 7020, 7031];
/** Looking for causes takes time, and only one error is shown. */
const ERRORS_WEIGHED = 50;

export function compiles(answer: Answer): Failure | undefined {
  const [unread] = answer.prepared.unread;
  if (unread) return unread.failure;
  const all = answer.files
    .flatMap((file) => answer.program.getSemanticDiagnostics(file) as ts.DiagnosticWithLocation[])
    .filter((error) => error.file && error.code !== UNUSED_SUPPRESSION && !isUnusedImport(error));
  const errors = withoutReportedAnys(all, answer).slice(0, ERRORS_WEIGHED);

  // An error that follows from a fault with a check of its own is the last to be shown.
  const error = errors.find((each) => likelyCauses(each, answer).length === 0) ?? errors[0];
  if (!error) return undefined;
  const alike = errors.filter(({ code }) => code === error.code);
  const explains = [causes.typeError, ...alike.map(({ file, start }) => causes.at(locationAt(file, start)))];
  const holder =
    error.code === NEVER_ASSIGNED && ts.findAncestor(nodeAt(error.file, error.start), ts.isClassLike);
  const failure = (holder && explainMisnamedConstructor(holder)) || explainTypeError(error);
  return {
    cause: causes.at(locationAt(error.file, error.start)),
    ...failure,
    explains,
    symptomOf: likelyCauses(error, answer),
  };
}

/** An untyped parameter is `any`, which has a check of its own. */
function withoutReportedAnys(
  errors: ts.DiagnosticWithLocation[],
  answer: Answer,
): ts.DiagnosticWithLocation[] {
  if (!errors.some(({ code }) => IMPLICIT_ANY.includes(code)) || !checksForAny(answer)) return errors;
  const anys = publicAnys(answer);
  return errors.filter(
    ({ code, file, start }) =>
      !IMPLICIT_ANY.includes(code) ||
      !anys.some((node) => node.getSourceFile() === file && node.getStart() <= start && start < node.end),
  );
}

/** Editors add these by themselves. They are dropped before the code runs, and may well be found at home. */
function isUnusedImport({ code, file, start }: ts.DiagnosticWithLocation): boolean {
  const { parent } = code === MODULE_NOT_FOUND ? nodeAt(file, start) : file;
  if (!parent || !ts.isImportDeclaration(parent) || !parent.importClause) return false;
  const names = descendants(parent.importClause, ts.isIdentifier).map(({ text }) => text);
  return !descendants(file, ts.isIdentifier).some(
    ({ text, pos }) => names.includes(text) && (pos < parent.pos || pos >= parent.end),
  );
}
