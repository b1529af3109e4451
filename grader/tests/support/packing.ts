import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Header } from "tar";
import { writeFiles } from "./files.js";

/** A tar of these files, as bytes. In place of its content, a file may have the fields of its header. */
export function tarOf(files) {
  const blocks = Object.entries(files).flatMap(([path, content]) => {
    const isFile = typeof content === "string" || Buffer.isBuffer(content);
    const bytes = Buffer.from(isFile ? content : "");
    const header = new Header({ path, type: "File", size: bytes.length, ...(isFile ? {} : content) });
    header.encode();
    return [header.block, bytes, Buffer.alloc(-bytes.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

export function tarGzOf(files) {
  return gzipSync(tarOf(files));
}

export function git(folder, ...args) {
  const settings = [
    "user.name=Made Up",
    "user.email=made-up@example.com",
    "commit.gpgsign=false",
    "core.autocrlf=false",
  ];
  execFileSync("git", [...settings.flatMap((each) => ["-c", each]), ...args], { cwd: folder, stdio: "pipe" });
}

/** Makes `folder` a clone with `main` checked out. Each other branch changes these of its files. */
export function makeClone(folder, { main, ...branches }) {
  const commit = (files) => {
    writeFiles(folder, files);
    git(folder, "add", "-A");
    git(folder, "commit", "-m", "Work");
  };
  writeFiles(folder, main);
  git(folder, "init", "-b", "main");
  commit(main);
  for (const [name, files] of Object.entries(branches)) {
    git(folder, "switch", "-c", name);
    commit(files);
    git(folder, "switch", "main");
  }
  return folder;
}

/** Every file below a folder, `.git` included, by its path with `/`. */
export function bytesBelow(top) {
  const paths = readdirSync(top, { recursive: true }).filter((path) => statSync(join(top, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(top, path))]));
}
