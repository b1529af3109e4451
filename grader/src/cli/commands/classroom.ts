import type { Command } from "commander";
import { addAutogradeCommand } from "./autograde.js";
import { addBundleCommand } from "./bundle.js";
import { addHandoutCommand } from "./handout.js";
import { addSiteCommand } from "./site.js";

export function addClassroomCommands(program: Command): void {
  addHandoutCommand(program);
  addSiteCommand(program);
  addBundleCommand(program);
  addAutogradeCommand(program);
}
