import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Emitter says that it is an event of unknown values",
  edits: [{ replace: "implements IEvent<T>", with: "implements IEvent<unknown>" }],
  fails: ["Emitter implements IEvent"],
});
