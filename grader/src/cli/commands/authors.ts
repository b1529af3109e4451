import type { Command } from "commander";
import { addNewCommand, addStubsCommand } from "./new.js";
import { addVerifyCommand } from "./verify.js";

export function addAuthorCommands(program: Command): void {
  addNewCommand(program);
  addVerifyCommand(program);
  addStubsCommand(program);
}
