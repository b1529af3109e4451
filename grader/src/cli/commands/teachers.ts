import type { Command } from "commander";
import { addGradeCommand } from "./grade.js";
import { addMergeCommand } from "./merge.js";
import { addReviewCommand } from "./review.js";

export function addTeacherCommands(program: Command): void {
  addGradeCommand(program);
  addMergeCommand(program);
  addReviewCommand(program);
}
