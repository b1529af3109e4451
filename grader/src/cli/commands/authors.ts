import type { Command } from "commander";
import { addVerifyCommand } from "./verify.js";

export function addAuthorCommands(program: Command): void {
  addVerifyCommand(program);
}
