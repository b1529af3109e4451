import { ts } from "ts-morph";
import { misspelt } from "../../../wording/slip-reasons.js";
import { nodeAt } from "../../compiler/source-files.js";
import { textOf } from "../../diagnostics/explain-diagnostic.js";
import { habitProposals } from "../habit.js";
import { applyEdits, type Proposal, propose, replace } from "../proposal.js";
import { parseErrorsIn } from "../syntax/repair.js";
import { tokenEdits } from "../syntax/token-edits.js";
import { linesNear } from "../tokens.js";
import * as declarations from "./declarations.js";
import * as imports from "./imports.js";
import { LIBRARY_HABITS } from "./library-habits.js";
import * as members from "./members.js";
import { misfit } from "./misfits.js";
import { type Found, proposalsIn } from "./nodes.js";
import { foreignName, unknownMember, unknownName } from "./unknown-names.js";

type ErrorFinder = (node: ts.Node, checker: ts.TypeChecker, files: imports.Importable) => Found;

const FIRST_CODE_ABOUT_TYPES = 2000;
const MOST_TOKEN_EDITS = 12;
const UNKNOWN_NAME = [2304, 2552, 2580, 2581, 2584, 2591, 2592, 2662, 2663, 2693, 2749, 18004];
const DOES_NOT_FIT = [
  2322, 2345, 2362, 2363, 2365, 2367, 2488, 2678, 2739, 2740, 2741, 2769, 2774, 2801, 2820,
];
const NOT_CALLABLE = [2348, 2349, 6234];
const UNKNOWN_MEMBER = [2339, 2551, 2576];

/** Where to look for the slip behind each of the compiler's errors, by its code. */
const FINDERS: readonly (readonly [codes: readonly number[], ErrorFinder])[] = [
  [UNKNOWN_NAME, imports.notImported],
  [UNKNOWN_NAME, unknownName],
  [UNKNOWN_MEMBER, unknownMember],
  [[2355, 2322, 2739], declarations.promiseWithoutAsync],
  [[...DOES_NOT_FIT, ...NOT_CALLABLE, ...UNKNOWN_MEMBER], misfit],
  [[1103, 1308, 2311], declarations.awaitOutsideAsync],
  [[2488, 2850], declarations.asyncResourceOrLoop],
  [[1064], declarations.asyncWithoutPromise],
  [[1163], declarations.yieldOutsideGenerator],
  [[2588], declarations.changedConstant],
  [[2300, 2451], declarations.declaredTwice],
  [[7051], declarations.typeWithoutName],
  [[1095, 1245, 1246, 1247], members.partNotAllowed],
  [[1244, 1253], members.classNotAbstract],
  [[2392], members.secondConstructor],
  [[2540], members.assignedToGetter],
  [[2454, 2564], declarations.neverGivenAValue],
  [[2729], members.fieldSetTooEarly],
  [[2377, 17009], members.superMissing],
  [[1172, 1175, 1176, 2689, 2720], members.wrongHeritageWord],
  [
    [1024, 1028, 1029, 1030, 1031, 1042, 1044, 1070, 1089, 1090, 1184, 1248, 2369, 18010],
    members.misplacedModifier,
  ],
  [[2307], (node, _checker, files) => imports.wrongPath(node, files)],
  [[1141], imports.pathWithoutQuotes],
  [[1361], imports.importedAsType],
  [[1192, 2613], imports.notADefaultExport],
  [[2305, 2724], imports.notExported],
];

export function proposalsFor(
  error: ts.DiagnosticWithLocation,
  checker: ts.TypeChecker,
  files: imports.Importable,
): Proposal[] {
  const { code } = error;
  const node = spannedBy(error);
  const found = FINDERS.filter(([codes]) => codes.includes(code)).map(([, find]) =>
    find(node, checker, files),
  );
  const proposals = [...libraryHabits(error), ...proposalsIn(found)];
  if (proposals.length > 0) return proposals;
  return code < FIRST_CODE_ABOUT_TYPES ? tokenProposals(error) : compilerGuess(error, node);
}

function compilerGuess(error: ts.DiagnosticWithLocation, node: ts.Node): Proposal[] {
  const meant = /Did you mean (?:to write )?'(\w+)'\?/.exec(textOf(error))?.[1];
  return meant && ts.isIdentifier(node) ? [propose(misspelt(node.text, meant), replace(node, meant))] : [];
}

export function translationsFor(error: ts.DiagnosticWithLocation): Proposal[] {
  return [
    ...libraryHabits(error),
    ...proposalsIn(UNKNOWN_NAME.includes(error.code) && foreignName(spannedBy(error))),
  ];
}

function libraryHabits({ file, start }: ts.DiagnosticWithLocation): Proposal[] {
  const [line] = linesNear(file.text, start);
  return line ? habitProposals(LIBRARY_HABITS, line) : [];
}

/** The parser lets some faults of grammar through, and the checker reports them. One token mends most. */
function tokenProposals({ file, start }: ts.DiagnosticWithLocation): Proposal[] {
  const parses = ({ edits }: Proposal): boolean =>
    parseErrorsIn(file.fileName, applyEdits(file.text, edits)).length === 0;
  const likeliest = tokenEdits(file.text, start, undefined).sort((a, b) => a.cost - b.cost);
  return likeliest.slice(0, MOST_TOKEN_EDITS).filter(parses);
}

/** The widest node that the error underlines. */
function spannedBy({ file, start, length }: ts.DiagnosticWithLocation): ts.Node {
  let node = nodeAt(file, start);
  const isWithin = (each: ts.Node): boolean => each.getStart() === start && each.end <= start + length;
  while (node.parent && ts.isExpression(node.parent) && isWithin(node.parent)) node = node.parent;
  return node;
}
