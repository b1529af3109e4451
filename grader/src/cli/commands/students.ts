import type { Command } from "commander";
import { addHintCommand } from "./hint.js";
import { addResetCommand } from "./reset.js";
import { addRunCommand } from "./run.js";
import { addTestCommand } from "./test.js";
import { addWatchCommand } from "./watch.js";

export function addStudentCommands(program: Command): void {
  addTestCommand(program);
  addWatchCommand(program);
  addHintCommand(program);
  addRunCommand(program);
  addResetCommand(program);
}
