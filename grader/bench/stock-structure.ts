import { join } from "node:path";
import { Project } from "ts-morph";
import { prepareAnswer } from "../src/engine/answer/prepare-answer.js";
import type { Host } from "../src/engine/host.js";
import { connectHost } from "../src/engine/host.js";
import { Answer } from "../src/engine/structure/answer.js";
import { loadExercise } from "../src/host/course/load-exercise.js";
import { runTimed } from "../src/host/run-timed.js";
import { readSources } from "../src/system/files.js";

// The stock side's ts-morph script: one ordinary Project for all exercises, with the course's tsconfig
// and the rubrics' own rules. Prints the failed checks as "folder: title".

const [courseRoot = "", work = "", ...folders] = process.argv.slice(2);
const project = new Project({
  tsConfigFilePath: join(courseRoot, "exercises", "tsconfig.base.json"),
  skipAddingFilesFromTsConfig: true,
});

// Reading an answer needs only a limit on time.
connectHost({ runTimed } as Host);

const answers = folders.map((folder) => {
  const exercise = loadExercise(courseRoot, { id: folder, folder });
  const prepared = prepareAnswer(exercise, { files: readSources(join(work, folder), "src") });
  if (!("files" in prepared)) return { exercise };
  const files = [...prepared.files].map(
    ([path, { fileName, text }]) => [path, project.createSourceFile(fileName, text)] as const,
  );
  return { exercise, prepared, files };
});

const program = project.getProgram().compilerObject;
const failed = answers.flatMap(({ exercise, prepared, files }) => {
  const parsed = new Map(files?.map(([path, file]) => [path, file.compilerNode]));
  const answer = prepared && new Answer({ ...prepared, files: parsed }, program);
  return exercise.checks
    .filter(({ id }) => exercise.rules.has(id) && (!answer || exercise.rules.get(id)?.(answer)))
    .map(({ title }) => `${exercise.folder}: ${title}`);
});
console.log(JSON.stringify(failed));
