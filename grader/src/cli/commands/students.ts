import type { Command } from "commander";
import { addTestCommand } from "./test.js";

export function addStudentCommands(program: Command): void {
  addTestCommand(program);
}
