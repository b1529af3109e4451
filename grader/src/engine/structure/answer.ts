import { ts } from "ts-morph";
import type { Kind } from "../../model/course.js";
import { causes, type Failure } from "../../model/failure.js";
import * as say from "../../wording/structure.js";
import { declaredNames } from "../answer/implicit-exports.js";
import { locationOf } from "../compiler/source-files.js";
import { CheckedCode } from "./checked-code.js";
import { explainMisnamedConstructor } from "./explain-member.js";
import { explainMissingExport } from "./explain-missing.js";
import { describe, type Named } from "./named.js";
import { exportedAsTypeOnly, unusable } from "./unusable.js";

/** What a rule is given: the student's code, and its names as the checks need them. */
export class Answer extends CheckedCode {
  /** The export that a check is about: there, written, and of the right kind if one is given. */
  subject(name: string, kind?: Kind): Named | Failure {
    return this.#usable(name, this.exports.get(name), kind) ?? explainMissingExport(name, this);
  }

  /** The same for a name that a test imports from another of the student's files than the entry. */
  subjectIn(path: string, name: string): Named | Failure {
    const syntaxError = this.prepared.broken.get(path);
    if (syntaxError) return syntaxError;
    const file = this.ownFiles.get(path);
    const subject = file && this.#usable(name, this.exportsOf(file).get(name));
    if (subject) return subject;
    if (!file)
      return {
        message: say.missingFile(name, path),
        location: { file: path, line: 1 },
        cause: causes.absent(path),
      };
    const unexported = file.statements.find((statement) => declaredNames(statement).includes(name));
    return unexported
      ? { message: say.notExported(name), location: locationOf(unexported), cause: causes.export(name) }
      : {
          message: say.missingExport(name, path, true),
          location: locationOf(file),
          cause: causes.absent(name),
        };
  }

  #usable(name: string, symbol: ts.Symbol | undefined, kind?: Kind): Named | Failure | undefined {
    const meant = kind ?? this.demands.find((demand) => demand.name === name)?.kind;
    const named = symbol && describe(name, symbol, this.checker, meant);
    if (!named) return undefined;
    const problem = unusable(named, this) ?? exportedAsTypeOnly(named, this);
    if (problem || !kind || named.kind === kind || (kind === "type" && named.kind === "interface")) {
      return problem ?? named;
    }
    return {
      message: say.wrongKind(name, kind, named.kind),
      location: locationOf(named.declaration),
      cause: causes.export(name),
    };
  }

  /** For a test that has failed: what is wrong with this export as a whole, if anything is. */
  problemWith(name: string): Failure | undefined {
    const subject = this.subject(name);
    return "message" in subject ? subject : explainMisnamedConstructor(subject.declaration);
  }

  /**
   * A name that a check only refers to. It may be given or built in, and a forgotten `export` is not
   * paid for twice.
   */
  reference(name: string, kind?: Kind): Named | Failure {
    const symbol = this.given(name) ?? this.exports.get(name) ?? this.topLevel(name) ?? this.#builtIn(name);
    const named = symbol && describe(name, symbol, this.checker, kind);
    if (!named) return explainMissingExport(name, this);
    return (this.owns(named.declaration) ? unusable(named, this) : undefined) ?? named;
  }

  /** `Disposable` or `Error`, unless the student is to write something of that name. */
  #builtIn(name: string): ts.Symbol | undefined {
    if (this.demands.some((demand) => demand.name === name)) return undefined;
    return this.checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
  }
}
