import { Command } from "commander";
import { buildInfo } from "../system/installation.js";
import { addAuthorCommands } from "./commands/authors.js";
import { addClassroomCommands } from "./commands/classroom.js";
import { addStudentCommands } from "./commands/students.js";
import { addTeacherCommands } from "./commands/teachers.js";

// Command files are loaded for every run, so they import the compiler and other heavy code with `import()`.

export function createProgram(): Command {
  const program = new Command("typegrade")
    .description("Checks and marks TypeScript exercises.")
    .version(buildInfo().version)
    .option("--course <dir>", "the course (default: the one around you, else the one that ships)")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Add --help to see how it is used.")
    .exitOverride();
  addStudentCommands(program);
  addTeacherCommands(program);
  addClassroomCommands(program);
  addAuthorCommands(program);
  return program;
}
