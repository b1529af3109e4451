import { inflateSync } from "node:zlib";
import { LIMITS } from "../limits.js";
import {
  type File,
  type Folder,
  type Item,
  isFolder,
  itemsAt,
  partsOf,
  type ReadPart,
} from "../tree/tree.js";
import { Pack, withChanges } from "./pack.js";

/** Git's own default is 50. */
const LONGEST_CHAIN = 300;

/** The commits, trees and files in a `.git` folder. Git is never run, so no setting or hook of the student's is. */
export class GitObjects {
  readonly #folders: Map<string, Folder>;
  #packs: Promise<Pack[]> | undefined;
  #room: number = LIMITS.gitBytes;

  constructor(git: Folder) {
    const items = itemsAt(git, "objects").flatMap((each) => (isFolder(each) ? each.list() : []));
    this.#folders = new Map(items.filter(isFolder).map((folder) => [folder.name, folder]));
  }

  /** Throws if it is missing or damaged, or past a limit. */
  async read(id: string, chain = 0): Promise<Buffer> {
    const loose = fileIn(this.#folders.get(id.slice(0, 2)), id.slice(2));
    if (loose) {
      this.#claim(loose.size);
      const bytes = inflateSync(await loose.read(), { maxOutputLength: LIMITS.exerciseBytes });
      this.#claim(bytes.length);
      return bytes.subarray(bytes.indexOf(0) + 1);
    }
    this.#packs ??= packsIn(this.#folders.get("pack"));
    for (const pack of await this.#packs) {
      const place = pack.placeOf(id);
      if (place !== undefined) return this.#readPacked(pack, place, chain);
    }
    throw new Error("an object is missing");
  }

  async #readPacked(pack: Pack, place: number, chain: number): Promise<Buffer> {
    if (chain > LONGEST_CHAIN) throw new Error("too long a chain of changes");
    const { size, base, packed } = pack.entryAt(place);
    this.#claim(size);
    const bytes = inflateSync(packed(), { maxOutputLength: size + 1 });
    if (base === undefined) return bytes;
    const original = await (typeof base === "string"
      ? this.read(base, chain + 1)
      : this.#readPacked(pack, base, chain + 1));
    return withChanges(original, bytes, (each) => this.#claim(each));
  }

  #claim(bytes: number): void {
    this.#room -= bytes;
    if (this.#room < 0 || bytes > LIMITS.exerciseBytes) throw new Error("too large");
  }
}

export function fileIn(folder: Folder | undefined, name: string): File | undefined {
  return folder?.list().find((item: Item): item is File => item.kind === "file" && item.name === name);
}

async function packsIn(folder: Folder | undefined): Promise<Pack[]> {
  let inMemory = 0;
  function open(file: File): Promise<ReadPart> {
    if (!file.readPart) inMemory += file.size;
    if (inMemory > LIMITS.zipBytes) throw new Error("too large");
    return partsOf(file);
  }
  const packs: Pack[] = [];
  for (const index of folder?.list() ?? []) {
    if (index.kind !== "file" || !index.name.endsWith(".idx")) continue;
    const data = fileIn(folder, index.name.replace(/idx$/, "pack"));
    if (data) packs.push(new Pack(await open(index), await open(data)));
  }
  return packs;
}
