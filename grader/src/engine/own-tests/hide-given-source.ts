import { ts } from "ts-morph";
import { VEIL, WATCH } from "../../model/runner-protocol.js";
import { type Compiled, transpile } from "../behaviour/transpile.js";
import { descendants, parse } from "../compiler/source-files.js";

const compiled = new Map<string, Compiled>();

/** A given file, right or faulty, compiled so that tests cannot read it; see runner/fault-secrecy.ts. */
export function compileVeiled(path: string, text: string): Compiled {
  const key = `${path}\n${text}`;
  const module = compiled.get(key) ?? withoutLineNumbers(transpile(path, veiled(path, text), false));
  compiled.set(key, module);
  return module;
}

/** The reports of progress come before the veil, and a fault can move their lines. */
function withoutLineNumbers(module: Compiled): Compiled {
  const code = module.code.replace(new RegExp(`(?<=${WATCH}\\.\\w+\\()\\d+`, "g"), "0");
  return { ...module, code, given: true };
}

function veiled(path: string, text: string): string {
  const veil = JSON.stringify(VEIL);
  const file = parse("given", path, text);
  const classes = descendants(file, ts.isClassLike);
  const bodies = descendants(file, ts.isFunctionLike).flatMap((node) => ("body" in node && node.body) || []);
  const insertions = [
    ...classes.map(({ members }) => ({ at: members.pos, added: `static { ${veil}; }` })),
    ...bodies.flatMap((body) =>
      ts.isBlock(body)
        ? [{ at: body.statements.pos, added: `${veil};` }]
        : [
            { at: body.getStart(), added: `(${veil}, ` },
            { at: body.end, added: ")" },
          ],
    ),
  ];
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((result, { at, added }) => result.slice(0, at) + added + result.slice(at), text);
}
