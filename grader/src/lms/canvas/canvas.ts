import type { LearningPlatform } from "../learning-platform.js";
import { canvasDownload } from "./download.js";
import { canvasLayout } from "./gradebook.js";

export const canvas: LearningPlatform = {
  id: "canvas",
  recogniseDownload: canvasDownload,
  recogniseRoster: canvasLayout,
};
