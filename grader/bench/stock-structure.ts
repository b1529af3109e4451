import { join } from "node:path";
import { Project } from "ts-morph";
import { prepareAnswer } from "../src/checks/prepare-answer.js";
import { Answer } from "../src/checks/structure/answer.js";
import { loadExercise } from "../src/course/load-exercise.js";
import { readSources } from "../src/shared/files.js";

// The stock side's ts-morph script: one ordinary Project for all exercises, with the course's tsconfig
// and the rubrics' own rules. Prints the failed checks as "folder: title".

const [courseRoot = "", work = "", ...folders] = process.argv.slice(2);
const project = new Project({
  tsConfigFilePath: join(courseRoot, "exercises", "tsconfig.base.json"),
  skipAddingFilesFromTsConfig: true,
});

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
    .filter(({ rule }) => rule && (!answer || rule(answer)))
    .map(({ title }) => `${exercise.folder}: ${title}`);
});
console.log(JSON.stringify(failed));
