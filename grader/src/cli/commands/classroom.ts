import type { Command } from "commander";
import { addAutogradeCommand } from "./autograde.js";
import { addBundleCommand } from "./bundle.js";
import { addHandoutCommand } from "./handout.js";

export function addClassroomCommands(program: Command): void {
  addHandoutCommand(program);
  addBundleCommand(program);
  addAutogradeCommand(program);
}
