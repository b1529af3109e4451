/** Makes a mend's changes, as a student who follows it would. */
export function withMend(text, { changes }) {
  const lines = text.split("\n").map((line) => [line]);
  for (const { line, becomes } of changes) lines[line - 1] = becomes;
  return lines.flat().join("\n");
}

export function mendedCheck({ checks }) {
  return checks.find(({ mend }) => mend);
}
