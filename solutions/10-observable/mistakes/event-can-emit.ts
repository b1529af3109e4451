import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IEvent also requires emit, so anybody can raise it",
  edits: [
    {
      replace: "  subscribe(listener: (value: T) => void): () => void;",
      with: "  subscribe(listener: (value: T) => void): () => void;\n  emit(value: T): void;",
    },
  ],
  fails: ["IEvent has subscribe", "through IThermostat, others can listen and cannot emit"],
});
