import { defineMistake } from "typegrade";

export default defineMistake({
  about: "INotifier asks for a second method",
  edits: [{ replace: "interface INotifier {", with: "interface INotifier {\n  connect(): void;" }],
  fails: ["INotifier has send"],
});
