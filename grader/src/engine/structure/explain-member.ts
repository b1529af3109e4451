import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import { nearest } from "../../model/nearest.js";
import { constructorByName } from "../../wording/habits.js";
import * as say from "../../wording/structure.js";
import { memberIn, notAMethod } from "../../wording/types.js";
import { descendants, locationOf } from "../compiler/source-files.js";
import type { CheckedCode } from "./checked-code.js";
import { type Named, unwrapped } from "./named.js";

/** Tells apart a member that is static, outside its class, misspelt, and not there at all. */
export function explainMissingMember(
  owner: Named,
  member: string,
  wanted: readonly string[],
  asker: string,
  answer: CheckedCode,
): Failure {
  const at = (message: string, node: ts.Node): Failure => ({ message, location: locationOf(node) });
  const spare = owner.type.getProperties().filter(({ name }) => !wanted.includes(name));

  if (owner.kind === "class") {
    const onClass = answer.checker.getTypeOfSymbol(owner.symbol).getProperties();
    const shared = onClass.find(({ name }) => name === member)?.valueDeclaration;
    if (shared) return at(say.staticMember(owner.name, member), shared);
    const hidden = spare.find(({ name }) => name === `#${member}` || name === `_${member}`)?.valueDeclaration;
    if (hidden) return at(say.onlyPrivately(owner.name, member), hidden);
    const parameter = owner.signatures[0]
      ?.getParameters()
      .find(({ name }) => name === member)?.valueDeclaration;
    if (parameter) return at(say.onlyAParameter(owner.name, member), parameter);
  }

  const slip = nearest(
    member,
    spare.map(({ name }) => name),
  );
  const found = spare.find(({ name }) => name === slip);
  if (found) {
    const failure = at(
      say.misspeltMember(asker, member, owner.name, found.name),
      found.declarations?.[0] ?? owner.declaration,
    );
    return {
      ...failure,
      isMisnamed: true,
      alsoCovers: [causes.member(found.name), causes.memberOf(owner.name, found.name)],
    };
  }
  const outside =
    owner.kind === "class" && !answer.taskNames.has(member) && answer.topLevel(member)?.valueDeclaration;
  if (outside && ts.isFunctionLike(unwrapped(outside)))
    return at(say.outsideItsClass(owner.name, member), outside);
  return at(say.missingMember(asker, member, owner.name), owner.declaration);
}

/** For a class with no constructor, and a method that was plainly meant as one. */
export function explainMisnamedConstructor(declaration: ts.Node): Failure | undefined {
  const node = unwrapped(declaration);
  if (!ts.isClassLike(node) || node.members.some(ts.isConstructorDeclaration)) return undefined;
  const className = ts.getNameOfDeclaration(node)?.getText() ?? "";
  const method = node.members
    .filter(ts.isMethodDeclaration)
    .find(({ name }) => name.getText() === className || /^co?nstr?uct[oe]r$/i.test(name.getText()));
  return (
    method && {
      message: constructorByName(className, method.name.getText()),
      location: locationOf(method),
      cause: causes.parameters(className),
    }
  );
}

/** For a call of a member that an interface declares as a property, and a class writes as a method. The call is right. */
export function explainCalledProperty(node: ts.Node, answer: CheckedCode): Failure | undefined {
  const callee = ts.findAncestor(node, ts.isCallExpression)?.expression;
  if (!callee || !ts.isPropertyAccessExpression(callee)) return undefined;
  const member = callee.name.text;
  const declaration = answer.checker
    .getSymbolAtLocation(callee.name)
    ?.declarations?.find(ts.isPropertySignature);
  if (!declaration || !answer.owns(declaration) || !ts.isInterfaceDeclaration(declaration.parent))
    return undefined;

  const methods = answer.files.flatMap((file) => descendants(file, ts.isMethodDeclaration));
  if (!methods.some(({ name }) => name.getText() === member)) return undefined;
  const message = notAMethod(memberIn(member, declaration.parent.name.text), member);
  return { message, location: locationOf(declaration) };
}
