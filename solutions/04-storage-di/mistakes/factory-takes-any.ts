import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The configuration is typed as any",
  edits: [
    { replace: "config: StorageConfig", with: "config: any" },
    { replace: '    case "memory":', with: "    default:" },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "createRepository takes a StorageConfig",
    "createRepository refuses half a configuration",
  ],
});
