import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import { inert } from "../../terminal/text.js";

// How a step talks to GitHub Actions.

const MESSAGE_LIMIT = 4000;

export function annotation(
  level: "error" | "warning" | "notice",
  properties: { title: string; file?: string; line?: number; col?: number | undefined },
  message: string,
): string {
  const list = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::${level} ${list.join(",")}::${escaped(message.slice(0, MESSAGE_LIMIT), /[%\r\n]/g)}`;
}

function escaped(text: string, special: RegExp): string {
  return inert(text).replace(special, encodeURIComponent);
}

/** Nothing between these lines is obeyed. The token is made after all student code has ended. */
export function withCommandsOff(lines: readonly string[]): string[] {
  const token = randomUUID();
  return [`::stop-commands::${token}`, ...lines, `::${token}::`];
}

/** Each value must be one line. */
export function setOutputs(outputs: Record<string, string | number>): void {
  const lines = Object.entries(outputs).map(([name, value]) => `${name}=${value}\n`);
  appendTo(process.env.GITHUB_OUTPUT, lines.join(""));
}

export function addToSummary(markdown: string): void {
  appendTo(process.env.GITHUB_STEP_SUMMARY, markdown);
}

function appendTo(file: string | undefined, text: string): void {
  if (file) appendFileSync(file, text);
}
