import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import { descendants, locationAt, nodeAt } from "../../compiler/source-files.js";
import { explainTypeError } from "../../diagnostics/explain-diagnostic.js";
import type { Answer } from "../answer.js";
import { explainCalledProperty, explainMisnamedConstructor } from "../explain-member.js";
import { likelyCauses, NOT_CALLABLE } from "./error-causes.js";
import { placesThatMisbehave } from "./error-effects.js";

const UNUSED_SUPPRESSION = 2578;
const MODULE_NOT_FOUND = 2307;
const NEVER_ASSIGNED = 2564;
/** Looking for causes takes time, and only one error is shown. */
const ERRORS_WEIGHED = 50;

export function compiles(answer: Answer): Failure | undefined {
  const [unread] = answer.prepared.unread;
  if (unread) return unread.failure;
  const failures = answer.files
    .flatMap((file) => answer.program.getSemanticDiagnostics(file) as ts.DiagnosticWithLocation[])
    .filter((error) => error.file && error.code !== UNUSED_SUPPRESSION && !isUnusedImport(error))
    .slice(0, ERRORS_WEIGHED)
    .map((error) => explain(error, answer));

  // An error that may follow from a fault with a check of its own is the last to be shown.
  const standsAlone = ({ mayFollowFrom = [] }: Failure): boolean => mayFollowFrom.length === 0;
  const [first, ...otherFailures] = [
    ...failures.filter(standsAlone),
    ...failures.filter((each) => !standsAlone(each)),
  ];
  return first && { ...first, otherFailures };
}

function explain(error: ts.DiagnosticWithLocation, answer: Answer): Failure {
  const location = locationAt(error.file, error.start);
  const failure = explainByDeclaration(error, answer) ?? explainTypeError(error);
  return {
    cause: causes.at(location),
    ...failure,
    alsoCovers: [
      causes.typeError,
      causes.at(location),
      ...placesThatMisbehave(error).map(causes.misbehavesAt),
    ],
    mayFollowFrom: likelyCauses(error, answer),
  };
}

/** Some errors show up in right code, because of a declaration elsewhere. */
function explainByDeclaration(error: ts.DiagnosticWithLocation, answer: Answer): Failure | undefined {
  const node = nodeAt(error.file, error.start);
  if (NOT_CALLABLE.includes(error.code)) return explainCalledProperty(node, answer);
  const unassignedIn = error.code === NEVER_ASSIGNED ? ts.findAncestor(node, ts.isClassLike) : undefined;
  return unassignedIn && explainMisnamedConstructor(unassignedIn);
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
