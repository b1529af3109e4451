const NEEDS_NO_QUOTES = /^[\p{L}\p{N}_./:=+-]+$/u;
/** What PowerShell and Git Bash would replace inside double quotes. */
const EXPANDS = /\$[\p{L}\p{N}_{(?^$]|`/u;

/**
 * One word of a command, written so that it can be pasted. On Windows nothing tells for sure which shell is
 * in use, so it is written in the form that cmd, PowerShell and Git Bash all take.
 */
export function shellWord(word: string, platform: NodeJS.Platform = process.platform): string {
  const isWindows = platform === "win32";
  const text = isWindows ? word.replaceAll("\\", "/") : word;
  if (NEEDS_NO_QUOTES.test(text)) return text;
  if (!isWindows) return `'${text.replaceAll("'", "'\\''")}'`;
  // No form serves all three here, so it is PowerShell's, which Windows opens by default.
  if (EXPANDS.test(text)) return `'${text.replaceAll("'", "''")}'`;
  return `"${text}"`;
}

/** For `npx` PowerShell picks `npx.ps1`, which its default policy refuses. Every Windows shell runs `npx.cmd`. */
export function npmProgram(name: string, platform: NodeJS.Platform = process.platform): string {
  return platform === "win32" ? `${name}.cmd` : name;
}
