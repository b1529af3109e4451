import type { Command } from "commander";
import { addGradeCommand } from "./grade.js";

export function addTeacherCommands(program: Command): void {
  addGradeCommand(program);
}
