import { zipSync } from "fflate";

/** A zip of these files, as bytes. Names are written exactly as given. */
export function zipOf(files, options) {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    Array.isArray(content) ? [Buffer.from(content[0]), content[1]] : Buffer.from(content),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

/** The same zip, with `change` made to the header of one entry in its list of contents. */
export function withHeader(zip, name, change) {
  const copy = Buffer.from(zip);
  change(copy.subarray(copy.lastIndexOf(name) - 46));
  return copy;
}

export const PETS_ENTRY = "exercises/01-pets/src/index.ts";

export const TOYS = "export class Ball {\n  bounce(): void {}\n}\n";

const toysRubric = (options) => `import { defineExercise, theClass } from "typegrade";
export default defineExercise({ title: "Toys", ${options} structure: [theClass("Ball").has("bounce")] });
`;

/** Files that add a second exercise to the pets course. */
export function toysExercise({ entry = "src/index.ts", keptIn } = {}) {
  const options = `entry: "${entry}", ${keptIn ? `keptIn: "${keptIn}",` : ""}`;
  return {
    "exercises/02-toys/exercise.ts": toysRubric(options),
    [`exercises/02-toys/${entry}`]: "export class Ball {}\n",
  };
}

/** Each row's score, or the reason why it has none. */
export function outcomes({ submissions }) {
  return Object.fromEntries(submissions.map(({ id, score, reason }) => [id, score ?? reason]));
}

export function noticesOf({ notices }) {
  return notices.map(({ message }) => message).join("\n");
}
