import { byName } from "../../model/text-files.js";
import { LIMITS } from "../limits.js";
import { type Folder, type GitName, type Item, isClutter } from "./tree.js";

/** Deeper than a class's wrappers, a submission's wrappers and its source together may go. */
const DEPTH_KEPT = LIMITS.folderDepth * 4;
const GIT_NAMES: readonly string[] = [".git", ".gitmodules"] satisfies GitName[];

/** A folder that is built from the entries of an archive. */
export class PackedFolder implements Folder {
  readonly kind = "folder";
  readonly #items: Item[] = [];
  #folders: Map<string, PackedFolder> | undefined;

  constructor(readonly name: string) {}

  list(): readonly Item[] {
    return this.#items.filter(({ kind, name }) => kind === "outside" || !isClutter(name)).sort(byName);
  }

  gitItem(name: GitName): Item | undefined {
    return this.#items.find((item) => item.name === name);
  }

  /** A folder's path ends in `/`. `makeItem` is called only for a file that is kept. */
  add(path: string, makeItem: (name: string) => Item): void {
    const names = path.split("/").filter((each) => each !== "" && each !== ".");
    const fileName = path.endsWith("/") ? undefined : names.pop();
    if (/^(\/|[a-z]:\/)/i.test(path) || names.includes("..")) {
      if (fileName) this.#items.push({ kind: "outside", name: path });
      return;
    }
    let folder: PackedFolder = this;
    for (const [depth, name] of names.entries()) {
      if (!isKept(name) || depth > DEPTH_KEPT) return;
      folder = folder.#inner(name);
    }
    if (fileName && isKept(fileName)) folder.#items.push(makeItem(fileName));
  }

  #inner(name: string): PackedFolder {
    this.#folders ??= new Map();
    const known = this.#folders.get(name);
    if (known) return known;
    const made = new PackedFolder(name);
    this.#folders.set(name, made);
    this.#items.push(made);
    return made;
  }
}

function isKept(name: string): boolean {
  return !isClutter(name) || GIT_NAMES.includes(name);
}
