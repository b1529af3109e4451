import MagicString from "magic-string";
import { ts } from "ts-morph";
import type { CompilerOptions } from "../../model/compiler-options.js";
import { isDataFile } from "../../model/data-files.js";
import { SECRET_MARK } from "../../model/runner-protocol.js";
import type { TextFiles } from "../../model/text-files.js";
import { isModule } from "../behaviour/program.js";
import { type Compiled, transpile } from "../behaviour/transpile.js";
import { descendants, parse } from "../compiler/source-files.js";
import { host } from "../host.js";

/** The given files, right or faulty, compiled so that tests cannot read them; see runner/fault-secrecy.ts. */
export function compileSecretly(given: TextFiles, options: CompilerOptions): Compiled[] {
  const files = [...given].filter(([path]) => isModule(path));
  return host().compiledOnce(["secret", files, options], () =>
    files.map(([path, text]) =>
      transpile({ path, text: markedAsSecret(path, text), options, trusted: false, given: true }),
    ),
  );
}

function markedAsSecret(path: string, text: string): string {
  if (isDataFile(path)) return text;
  const mark = JSON.stringify(SECRET_MARK);
  const file = parse("given", path, text);
  const marked = new MagicString(text);
  for (const { members } of descendants(file, ts.isClassLike))
    marked.appendLeft(members.pos, `static { ${mark}; }`);
  for (const node of descendants(file, ts.isFunctionLike)) {
    const body = "body" in node ? node.body : undefined;
    if (!body) continue;
    if (ts.isBlock(body)) marked.appendLeft(body.statements.pos, `${mark};`);
    // V8's messages also quote the last two characters.
    else marked.appendLeft(body.getStart(), `((${mark}, `).appendLeft(body.end, "))");
  }
  return marked.toString();
}
