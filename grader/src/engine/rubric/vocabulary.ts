import type { Demand, Kind } from "../../model/course.js";
import type { Failure } from "../../model/failure.js";
import { listed } from "../../wording/phrases.js";
import * as say from "../../wording/rubric.js";
import type { Answer } from "../structure/answer.js";
import type { Named } from "../structure/named.js";
import { avoidsAny } from "../structure/rules/avoids-any.js";
import { compiles } from "../structure/rules/compiles.js";
import { type CodeRule, type ExportRule, runCodeRule, runExportRule } from "../structure/rules/custom.js";
import { isAbstract, isDocumented } from "../structure/rules/declaration.js";
import { hasExactly } from "../structure/rules/exact-members.js";
import { doesNotFit, inherits } from "../structure/rules/inheritance.js";
import { hasAtLeast, hasReadonly } from "../structure/rules/members.js";
import { neverNames } from "../structure/rules/never-names.js";
import { hasOptional } from "../structure/rules/optional-members.js";
import { returns, takes } from "../structure/rules/signatures.js";
import { avoidsSuppressions } from "../structure/rules/suppressions.js";
import { isTypeGuardFor, type TypeGuardOptions } from "../structure/rules/type-guard.js";
import { type CheckSpec, type Rule, StructureCheck, specOf } from "./check.js";
import { RubricSlip } from "./rubric-slip.js";
import { namesIn, speltType, type WantedType, wantedType } from "./wanted-type.js";

type SubjectRule = (subject: Named, answer: Answer) => Failure | undefined;

class Subject {
  constructor(
    protected readonly name: string,
    private readonly kind: Kind,
  ) {}

  isExported(): StructureCheck {
    return this.check("is exported", () => undefined);
  }

  isDocumented(): StructureCheck {
    return this.check("has a doc comment", isDocumented);
  }

  /** A check of your own. Return nothing to pass, or a sentence for the student. */
  satisfies(title: string, rule: ExportRule): StructureCheck {
    const check = this.check("", (subject, answer) => runExportRule(rule, subject, answer));
    return new StructureCheck({ ...specOf(check), title, custom: true });
  }

  protected signatureCheck(verb: string, rule: typeof takes, contract: string | WantedType): StructureCheck {
    const wanted = wantedType(contract);
    const statement = `${verb} ${wanted.isList ? "a list of " : ""}${wanted.name}`;
    return this.check(statement, (subject, answer) => rule(subject, wanted, answer), [wanted.name]);
  }

  protected check(
    statement: string,
    rule: SubjectRule,
    otherNames: readonly string[] = [],
    asked: Partial<Demand> = {},
  ): StructureCheck {
    return new StructureCheck({
      title: `${this.name} ${statement}`,
      names: [this.name, ...otherNames],
      demand: { name: this.name, kind: this.kind, ...asked },
      rule: (answer) => {
        const subject = answer.subject(this.name, this.kind);
        return "message" in subject ? subject : rule(subject, answer);
      },
    });
  }
}

class ObjectSubject extends Subject {
  /** Has these public members, none of them optional, and any others that it likes. */
  hasAtLeast(...members: string[]): StructureCheck {
    const rule: SubjectRule = (subject, answer) => hasAtLeast(subject, members, answer);
    return this.check(`has at least ${listed(members)}`, rule, [], { members });
  }

  /** Has these members, each marked with `?`. */
  hasOptional(...members: string[]): StructureCheck {
    const rule: SubjectRule = (subject, answer) => hasOptional(subject, members, answer);
    return this.check(`has optional ${listed(members)}`, rule, [], { optionalMembers: members });
  }

  /** A getter with no setter counts. */
  hasReadonly(...members: string[]): StructureCheck {
    const rule: SubjectRule = (subject, answer) => hasReadonly(subject, members, answer);
    return this.check(`has readonly ${listed(members)}`, rule, [], { members });
  }

  /** A base may have type arguments: `"IStore<Customer>"`. */
  extends(...bases: string[]): StructureCheck {
    return this.inherits("extends", bases);
  }

  protected inherits(keyword: "extends" | "implements", texts: readonly string[]): StructureCheck {
    const bases = texts.map(speltType);
    const rule: SubjectRule = (subject, answer) => inherits(subject, keyword, bases, answer);
    return this.check(`${keyword} ${listed(texts)}`, rule, bases.flatMap(namesIn), {
      bases: bases.map(({ name }) => name),
    });
  }
}

class InterfaceSubject extends ObjectSubject {
  /** Requires exactly these members, inherited ones included. Extra optional ones are fine. */
  has(...members: string[]): StructureCheck {
    const rule: SubjectRule = (subject, answer) => hasExactly(subject, members, answer);
    return this.check(`has ${listed(members)}`, rule, [], { members, isExact: true });
  }
}

class ClassSubject extends ObjectSubject {
  /** Has at least these public members. */
  has(...members: string[]): StructureCheck {
    const rule: SubjectRule = (subject, answer) => hasAtLeast(subject, members, answer);
    return this.check(`has ${listed(members)}`, rule, [], { members });
  }

  /** An interface may have type arguments: `"IComparable<Money>"`. */
  implements(...interfaces: string[]): StructureCheck {
    return this.inherits("implements", interfaces);
  }

  implementsOnly(wanted: string, { not }: { not: string }): StructureCheck {
    const base = speltType(wanted);
    const rule: SubjectRule = (subject, answer) =>
      inherits(subject, "implements", [base], answer) ?? doesNotFit(subject, not, answer);
    return this.check(`implements ${wanted} only`, rule, [...namesIn(base), not], { bases: [base.name] });
  }

  isAbstract(): StructureCheck {
    return this.check("is abstract", isAbstract);
  }

  constructorTakes(contract: string | WantedType): StructureCheck {
    return this.signatureCheck("is given", takes, contract);
  }

  neverNames(...classes: string[]): StructureCheck {
    return this.check(NAMES_NO_CLASS, (subject, answer) => neverNames(subject, classes, answer), classes);
  }
}

class FunctionSubject extends Subject {
  takes(contract: string | WantedType): StructureCheck {
    return this.signatureCheck("takes", takes, contract);
  }

  returns(contract: string | WantedType): StructureCheck {
    return this.signatureCheck("returns", returns, contract);
  }

  isTypeGuardFor(contract: string, options: TypeGuardOptions = {}): StructureCheck {
    const isOption = ([name, value]: [string, unknown]): boolean =>
      ["orNarrower", "writtenOut"].includes(name) && typeof value === "boolean";
    if (!Object.entries(options).every(isOption)) throw new RubricSlip(say.TYPE_GUARD_OPTIONS);
    const rule: SubjectRule = (subject, answer) => isTypeGuardFor(subject, contract, options, answer);
    return this.check(`is a type guard for ${contract}`, rule, [contract]);
  }

  neverNames(...classes: string[]): StructureCheck {
    return this.check(NAMES_NO_CLASS, (subject, answer) => neverNames(subject, classes, answer), classes);
  }
}

const NAMES_NO_CLASS = "names no concrete class";

/** These earn points only once some other check passes. */
class WholeCode {
  avoidsAny(): StructureCheck {
    return wholeCodeCheck("No any, Function, String or Number as a type", avoidsAny, {
      wholeCodeRule: "avoidsAny",
    });
  }

  avoidsSuppressions(): StructureCheck {
    return wholeCodeCheck("No comment switches the type checker off", avoidsSuppressions, {
      wholeCodeRule: "avoidsSuppressions",
    });
  }

  compiles(): StructureCheck {
    return wholeCodeCheck("No type errors", compiles, { wholeCodeRule: "compiles" });
  }

  satisfies(title: string, rule: CodeRule): StructureCheck {
    return wholeCodeCheck(title, (answer) => runCodeRule(rule, answer), { custom: true });
  }
}

function wholeCodeCheck(title: string, rule: Rule, more?: Partial<CheckSpec>): StructureCheck {
  return new StructureCheck({ title, rule, passesByAbsence: true, ...more });
}

export const theInterface = (name: string): InterfaceSubject => new InterfaceSubject(name, "interface");
export const theClass = (name: string): ClassSubject => new ClassSubject(name, "class");
export const theFunction = (name: string): FunctionSubject => new FunctionSubject(name, "function");
export const theType = (name: string): Subject => new Subject(name, "type");
export const theCode = (): WholeCode => new WholeCode();
