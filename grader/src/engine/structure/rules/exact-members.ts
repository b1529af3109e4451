import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import * as say from "../../../wording/structure.js";
import { descendants, locationOf } from "../../compiler/source-files.js";
import { includesType, lineageOf } from "../ancestry.js";
import type { Answer } from "../answer.js";
import { describe, type Named } from "../named.js";
import { faultsInMember, hasAtLeast, memberOf, nameOf, offers, placeOf, requiredMembers } from "./members.js";
import { isAskedAsOptional } from "./optional-members.js";

/** An interface whose members the rubric lists. */
interface Listed {
  named: Named;
  members: readonly string[];
}

/** A fault that several interfaces inherit is paid for once, by the check nearest to where it is written. */
export function hasExactly(owner: Named, wanted: readonly string[], answer: Answer): Failure | undefined {
  const extras = extraMembers(owner, wanted, answer);
  if (extras.length === 0 && wanted.every((name) => offers(owner, name))) return undefined;

  const bases = listedBases(owner, answer).filter(({ members }) => members.length < wanted.length);
  const isBaseFault = (name: string): boolean =>
    bases.some(({ named, members }) => members.includes(name) && !offers(named, name));
  const missing = hasAtLeast(
    owner,
    wanted.filter((name) => !isBaseFault(name)),
    answer,
  );
  const alsoCovers = [
    ...extras.flatMap((member) => faultsInMember(owner, nameOf(member))),
    ...usesOf(extras, answer),
  ];
  if (missing) return { ...missing, alsoCovers: [...(missing.alsoCovers ?? []), ...alsoCovers] };

  const extra = extras.find((member) => (payerFor(member, answer) ?? owner.name) === owner.name);
  return (
    extra && {
      message: say.extraMember(owner.name, nameOf(extra)),
      location: placeOf(extra, owner),
      alsoCovers,
    }
  );
}

function extraMembers(owner: Named, wanted: readonly string[], answer: Answer): ts.Symbol[] {
  const unlisted = requiredMembers(owner.type).filter((member) => !wanted.includes(nameOf(member)));
  if (unlisted.length === 0) return [];
  const owners = [owner, ...listedBases(owner, answer).map(({ named }) => named)].map(({ name }) => name);
  return unlisted.filter((member) => !isAskedAsOptional(nameOf(member), owners, answer));
}

/** The lines that call on these members. They crash on the tests' own objects, which have only what the task asks for. */
function usesOf(members: readonly ts.Symbol[], { files, checker }: Answer): string[] {
  const names = members.map(nameOf);
  return files
    .flatMap((file) => descendants(file, ts.isPropertyAccessExpression))
    .filter(
      ({ name }) =>
        names.includes(name.text) && members.includes(checker.getSymbolAtLocation(name) as ts.Symbol),
    )
    .map(({ name }) => causes.at(locationOf(name)));
}

/** The members that the rubric lists for this interface. */
export function askedOf(name: string, answer: Answer): readonly string[] | undefined {
  return answer.demands.find((demand) => demand.name === name && demand.isExact)?.members;
}

/** The required members that this interface should not have. A `has` check reports them. */
export function unaskedMembers(contract: Named, answer: Answer): string[] {
  const own = askedOf(contract.name, answer);
  const lists = own ? [{ named: contract, members: own }] : listedBases(contract, answer);
  return lists.flatMap(({ named, members }) =>
    requiredMembers(named.type)
      .map(nameOf)
      .filter((name) => !members.includes(name)),
  );
}

/** Of the interfaces that wrongly require this very member, the one with the shortest list: the base. */
function payerFor(extra: ts.Symbol, answer: Answer): string | undefined {
  const [name, declaration] = [nameOf(extra), extra.declarations?.[0]];
  const sharers = listedInterfaces(answer).filter(
    ({ named, members }) =>
      declaration &&
      !members.includes(name) &&
      offers(named, name) &&
      memberOf(named, name)?.declarations?.[0] === declaration,
  );
  return sharers.sort((a, b) => a.members.length - b.members.length)[0]?.named.name;
}

function listedBases(owner: Named, answer: Answer): Listed[] {
  const lineage = lineageOf(owner.type, answer.checker);
  return listedInterfaces(answer).filter(
    ({ named }) => named.name !== owner.name && includesType(lineage, named.type),
  );
}

function listedInterfaces(answer: Answer): Listed[] {
  return answer.demands.flatMap(({ name, isExact, members = [] }) => {
    const symbol = isExact ? (answer.exports.get(name) ?? answer.topLevel(name)) : undefined;
    const named = symbol && describe(name, symbol, answer.checker, "interface");
    return named ? [{ named, members }] : [];
  });
}
