import { defineMistake } from "typegrade";

export default defineMistake({
  about: "All emitters share one set of listeners",
  edits: [
    {
      replace: "export class Emitter",
      with: "const subscriptions = new Set<unknown>();\n\nexport class Emitter",
    },
    {
      replace: "new Set<{ listener: (value: T) => void }>()",
      with: "subscriptions as Set<{ listener: (value: T) => void }>",
    },
  ],
  fails: [
    "emit calls the listeners in order",
    "emit with other values and listeners",
    "other changes are announced",
  ],
});
