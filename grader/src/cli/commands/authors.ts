import type { Command } from "commander";
import { addAdoptCommand } from "./adopt.js";
import { addNewCommand, addStubsCommand } from "./new.js";
import { addVerifyCommand } from "./verify.js";

export function addAuthorCommands(program: Command): void {
  addAdoptCommand(program);
  addNewCommand(program);
  addVerifyCommand(program);
  addStubsCommand(program);
}
