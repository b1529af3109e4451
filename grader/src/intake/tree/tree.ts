import { byName } from "../../model/text-files.js";

/** Folders on disk and in zips look alike from here on, so packing cannot change what is found. */
export type Item = Folder | File | Unread;

export interface Folder {
  kind: "folder";
  name: string;
  /** Throws `Unmarkable` if it cannot be listed. */
  list(): readonly Item[];
  /** One of git's own items, which `list` leaves out as clutter. */
  gitItem?(name: GitName): Item | undefined;
}

export type GitName = ".git" | ".gitmodules";

export interface File {
  kind: "file";
  name: string;
  size: number;
  /** For an entry of a zip: its date and time as written there, with no time zone. `2026-12-21T22:05:10`. */
  modified?: string;
  /** Rejects with `Unmarkable`. The caller checks `size` first: no more than that is ever read. */
  read(): Promise<Buffer>;
  /** Part of a file on disk, so that a zip of a whole class need not be in memory. */
  readPart?: (start: number, length: number) => Buffer;
}

/** A symbolic link, a pipe or device, or a zip entry whose name points out of the zip. */
export interface Unread {
  kind: "link" | "special" | "outside";
  name: string;
}

/** Made by tools, and never a student's work. */
export function isClutter(name: string): boolean {
  return /^(\.|(node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$)/i.test(name);
}

export function isSameName(a: string, b: string): boolean {
  return a.normalize().toLowerCase() === b.normalize().toLowerCase();
}

export function isFolder(item: Item): item is Folder {
  return item.kind === "folder";
}

export function folderOf(name: string, items: readonly Item[]): Folder {
  const sorted = items.toSorted(byName);
  return { kind: "folder", name, list: () => sorted };
}

/** Everything at this path, in any letter case. */
export function itemsAt(folder: Folder, path: string): Item[] {
  let found: Item[] = [folder];
  for (const name of path.split("/").filter((each) => each !== ".")) {
    found = found
      .filter(isFolder)
      .flatMap((each) => each.list().filter((item) => isSameName(item.name, name)));
  }
  return found;
}

export function below(path: string, name: string): string {
  return path ? `${path}/${name}` : name;
}

export function renamed(item: Item, name: string): Item {
  return isFolder(item)
    ? { kind: "folder", name, list: () => item.list(), gitItem: (each) => item.gitItem?.(each) }
    : { ...item, name };
}

export type ReadPart = (start: number, length: number) => Buffer;

/** A file inside an archive is held in memory for this, so the caller checks its size first. */
export async function partsOf(file: File): Promise<ReadPart> {
  if (file.readPart) return file.readPart;
  const bytes = await file.read();
  return (start, length) => bytes.subarray(start, start + length);
}
