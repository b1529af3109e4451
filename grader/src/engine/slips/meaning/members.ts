import { ts } from "ts-morph";
import * as habits from "../../../wording/habits.js";
import * as say from "../../../wording/slip-reasons.js";
import * as general from "../../../wording/slips.js";
import { descendants } from "../../compiler/source-files.js";
import { before, insertAt, propose, remove, replace } from "../proposal.js";
import { type Found, isAssignedTo, isThisMember, lineAbove } from "./nodes.js";

// Each takes the node that the compiler points at, and mends the class or the member that is at fault.

export function fieldBesideGetter(field: ts.PropertyDeclaration | ts.ParameterDeclaration): Found {
  const owner = ts.findAncestor(field, ts.isClassLike);
  const name = field.name.getText();
  const twin = owner?.members.find((member) => member !== field && member.name?.getText() === name);
  if (!owner || !twin || ts.isPropertyDeclaration(twin)) return undefined;
  const uses = descendants(owner, isThisMember).filter((each) => each.name.text === name);
  return propose(
    say.fieldBesideGetter(name),
    ...[field.name, ...uses.map((each) => each.name)].map((each) => replace(each, `_${name}`)),
  );
}

export function secondConstructor(node: ts.Node): Found {
  const declaration = ts.findAncestor(node, ts.isConstructorDeclaration);
  const all = declaration?.parent.members.filter(ts.isConstructorDeclaration) ?? [];
  const [shortest] = all.toSorted((a, b) => a.getWidth() - b.getWidth());
  return shortest && propose(say.ONE_CONSTRUCTOR, remove(shortest));
}

export function assignedToGetter(name: ts.Node, checker: ts.TypeChecker): Found {
  const getter = checker.getSymbolAtLocation(name)?.declarations?.find(ts.isGetAccessor);
  const [{ expression } = { expression: undefined }] = getter
    ? descendants(getter, ts.isReturnStatement)
    : [];
  if (!expression || !isThisMember(expression)) return undefined;
  return propose(
    say.assignedToGetter(name.getText(), expression.name.text),
    replace(name, expression.name.text),
  );
}

export function fieldSetTooEarly(node: ts.Node): Found {
  const field = ts.findAncestor(node, ts.isPropertyDeclaration);
  if (!field?.initializer) return undefined;
  const name = field.name.getText();
  const getter = `get ${name}()${field.type ? `: ${field.type.getText()}` : ""} { return ${field.initializer.getText()}; }`;
  const isAssigned = descendants(field.parent, isThisMember).some(
    (each) => each.name.text === name && isAssignedTo(each),
  );
  return !isAssigned && propose(say.fieldSetTooEarly(name), replace(field, getter));
}

export function superMissing(node: ts.Node, checker: ts.TypeChecker): Found {
  const made = ts.findAncestor(node, ts.isConstructorDeclaration);
  const base = made?.parent.heritageClauses?.[0]?.types[0];
  if (!made?.body || !base) return undefined;
  const [first] = made.body.statements;
  const written = made.body.statements.find((each) => /^super\b/.test(each.getText()));
  if (first && written) return propose(say.SUPER_FIRST, remove(written), lineAbove(first, written.getText()));
  // Which arguments it takes is the student's to decide, unless the parameters' names say so.
  const own = made.parameters.map(({ name }) => name.getText());
  const [signature] = checker.getTypeAtLocation(base.expression).getConstructSignatures();
  const call = `super(${
    signature?.parameters
      .map(({ name }) => name)
      .filter((name) => own.includes(name))
      .join(", ") ?? ""
  });`;
  return propose(say.SUPER_FIRST, first ? lineAbove(first, call) : insertAt(made.body.end - 1, ` ${call} `));
}

export function wrongHeritageWord(node: ts.Node): Found {
  const clause = ts.findAncestor(node, ts.isHeritageClause);
  const keyword = clause?.getFirstToken();
  if (!clause || !keyword) return undefined;
  const isRepeated = clause.parent.heritageClauses?.[0] !== clause;
  if (isRepeated)
    return propose(habits.COMMA_BETWEEN_INTERFACES, { start: clause.pos, end: keyword.end, text: "," });
  if (keyword.getText() === "extends")
    return propose(say.implementsAnInterface(node.getText()), replace(keyword, "implements"));
  return propose(
    ts.isClassLike(clause.parent) ? say.EXTENDS_A_CLASS : habits.INTERFACE_EXTENDS,
    replace(keyword, "extends"),
  );
}

/** A word such as `readonly` or `public` that is out of place or out of order. */
export function misplacedModifier(node: ts.Node): Found {
  const { modifiers = [] } = node.parent as ts.ParameterDeclaration;
  // The compiler points at the word, or at the name after it.
  const word = ts.isModifier(node)
    ? node
    : (modifiers.find((each) => each.getText() === "const") ?? modifiers.at(-1));
  if (!word || !ts.isModifier(word) || !ts.canHaveModifiers(word.parent)) return undefined;
  const { parent } = word;
  const text = word.getText();
  const [first] = ts.getModifiers(parent) ?? [];
  const type = ts.isParameter(parent) && text === "readonly" ? parent.type : undefined;
  const isAtTop = ts.isSourceFile(parent.parent);
  return [
    type && propose(say.READONLY_AFTER_COLON, remove(word), before(type, "readonly ")),
    text === "public" &&
      isAtTop &&
      propose(habits.PUBLIC_AT_TOP, first === word ? replace(word, "export") : remove(word)),
    text === "const" &&
      propose(
        habits.FIELD_WITHOUT_LET,
        remove(word),
        before((parent as ts.PropertyDeclaration).name, "readonly "),
      ),
    first &&
      first !== word &&
      !isAtTop &&
      propose(general.wrongOrder(text, first.getText()), remove(word), before(first, `${text} `)),
    propose(
      ts.isInterfaceDeclaration(parent.parent) ? say.interfaceTakesNo(text) : general.removeToken(text),
      remove(word),
    ),
  ];
}

/** A value in an interface, a setter's result type, or an abstract method's body. */
export function partNotAllowed(node: ts.Node): Found {
  const member = ts.findAncestor(node, (each) => ts.isClassElement(each) || ts.isTypeElement(each));
  if (!member) return undefined;
  if (ts.isSetAccessor(member) && member.type) {
    return propose(say.SETTER_HAS_NO_RESULT, { start: member.type.pos - 1, end: member.type.end, text: "" });
  }
  if (ts.isPropertySignature(member)) {
    return propose(say.VALUE_IN_INTERFACE, {
      start: (member.type ?? member.name).end,
      end: member.end,
      text: ";",
    });
  }
  const body = ts.isMethodDeclaration(member) ? member.body : undefined;
  const isEmpty = body?.statements.length === 0;
  return body && isEmpty && propose(say.ABSTRACT_HAS_NO_BODY, { start: body.pos, end: body.end, text: ";" });
}

export function classNotAbstract(node: ts.Node): Found {
  const keyword = ts
    .findAncestor(node, ts.isClassDeclaration)
    ?.getChildren()
    .find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword);
  return keyword && propose(say.CLASS_MUST_BE_ABSTRACT, before(keyword, "abstract "));
}
