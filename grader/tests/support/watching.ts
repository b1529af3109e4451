import { spawn } from "node:child_process";
import { onTestFinished } from "vitest";
import { BIN, plainEnvironment } from "./run.js";

const PATIENCE_MS = 120_000;

/** A running program. `next(pattern)` waits for it, and gives all that was written since the last one. */
function running(program, args, cwd, env) {
  const child = spawn(program, args, { cwd, env: { ...plainEnvironment(), ...env } });
  onTestFinished(() => void child.kill());
  let [output, read, wake] = ["", 0, () => undefined];
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
      wake();
    });
  }
  const next = (pattern) =>
    new Promise((resolve, reject) => {
      const giveUp = () => reject(new Error(`${pattern} never came. The output was:\n${output.slice(read)}`));
      const timer = setTimeout(giveUp, PATIENCE_MS);
      wake = () => {
        const match = pattern.exec(output.slice(read));
        if (!match) return;
        const start = read;
        read += match.index + match[0].length;
        wake = () => undefined;
        clearTimeout(timer);
        resolve(output.slice(start, read));
      };
      wake();
    });
  const exited = new Promise((resolve) => child.on("close", resolve));
  return { child, next, exited, press: (keys) => child.stdin.write(keys) };
}

/** Watch mode with pipes for its input and output. */
export function watchPlainly(cwd, args = [], nodeFlags = []) {
  return running(process.execPath, [...nodeFlags, BIN, "watch", ...args], cwd);
}

/** Watch mode in an 80 by 24 pseudo-terminal, whose settings are printed before and after. */
export function watchInTerminal(cwd) {
  const watch = `sh -c 'echo pid $$; exec "$NODE" "$BIN" watch'`;
  const command = `stty rows 24 cols 80; echo "before $(stty -g)"; ${watch}; echo "code $? after $(stty -g) end"`;
  const env = { NODE: process.execPath, BIN, TERM: "xterm", SHELL: "/bin/sh" };
  return running("script", ["-qec", command, "/dev/null"], cwd, env);
}
