import { ts } from "ts-morph";
import { nearest } from "../../../model/nearest.js";
import { folderOfPath } from "../../../model/paths.js";
import * as say from "../../../wording/slip-reasons.js";
import { placeOf } from "../../compiler/source-files.js";
import { insertAt, propose, remove, replace } from "../proposal.js";
import { type Found, wrap } from "./nodes.js";

const NODE_MODULES = ["node:fs", "node:path", "node:os", "node:events", "node:util"];

/** Every file that the answer could import, with its text, by path. */
export type Importable = ReadonlyMap<string, string>;

export function wrongPath(specifier: ts.Node, files: Importable): Found {
  if (!ts.isStringLiteral(specifier)) return undefined;
  const stemOf = (path: string): string => path.replace(/\.[jt]s$/, "").replace(/^.*[/\\]/, "");
  const others = neighboursOf(specifier, files);
  const stem = nearest(stemOf(specifier.text), [...others.keys()].map(stemOf));
  const meant = [...others.keys()].find((each) => stemOf(each) === stem);
  return (
    meant !== undefined && propose(say.wrongPath(specifier.text, meant), replace(specifier, `"${meant}"`))
  );
}

export function notImported(node: ts.Node, checker: ts.TypeChecker, files: Importable): Found {
  if (!ts.isIdentifier(node)) return undefined;
  const name = node.text;
  const importing = (clause: string, from: string): Found =>
    propose(say.notImported(name, from), insertAt(0, `import ${clause} from "${from}";\n`));
  if (NODE_MODULES.includes(`node:${name}`)) return importing(`* as ${name}`, `node:${name}`);
  const exportsIt = new RegExp(String.raw`\bexport +(?:\w+ +)+${name.replaceAll("$", "\\$")}\b`);
  const [own] = [...neighboursOf(node, files)].find(([, text]) => exportsIt.test(text)) ?? [];
  const builtIn = checker
    .getAmbientModules()
    .find(
      (module) =>
        NODE_MODULES.includes(module.name.slice(1, -1)) && checker.tryGetMemberInModuleExports(name, module),
    );
  // Node's declarations are loaded only for an answer that shows a sign of using them.
  const from = own ?? builtIn?.name.slice(1, -1) ?? (name.endsWith("Sync") ? "node:fs" : undefined);
  return from !== undefined && importing(`{ ${name} }`, from);
}

export function importedAsType(node: ts.Node, checker: ts.TypeChecker): Found {
  const [declared] = checker.getSymbolAtLocation(node)?.declarations ?? [];
  if (!declared || !ts.isImportSpecifier(declared)) return undefined;
  const keyword = (declared.isTypeOnly ? declared : declared.parent.parent).getFirstToken();
  return keyword && propose(say.importedAsType(node.getText()), remove(keyword));
}

export function notADefaultExport(name: ts.Node): Found {
  return propose(say.IMPORT_NEEDS_BRACES, ...wrap(name, "{ ", " }"));
}

export function notExported(name: ts.Node, checker: ts.TypeChecker): Found {
  const from = ts.findAncestor(name, ts.isImportDeclaration)?.moduleSpecifier;
  const module = from && checker.getSymbolAtLocation(from);
  const names = module ? checker.getExportsOfModule(module).map((each) => each.name) : [];
  const meant = nearest(name.getText(), names);
  return meant !== undefined && propose(say.misspelt(name.getText(), meant), replace(name, meant));
}

/** The files in and below the node's own folder, by the specifier that reaches each. */
function neighboursOf(node: ts.Node, files: Importable): Map<string, string> {
  const own = placeOf(node.getSourceFile())?.path ?? "";
  const folder = own.includes("/") ? `${folderOfPath(own)}/` : "";
  const near = [...files].filter(([path]) => path !== own && path.startsWith(folder) && path.endsWith(".ts"));
  return new Map(near.map(([path, text]) => [`./${path.slice(folder.length, -".ts".length)}`, text]));
}

export function pathWithoutQuotes(node: ts.Node): Found {
  return propose(say.PATH_IN_QUOTES, replace(node, `"${node.getText()}"`));
}
