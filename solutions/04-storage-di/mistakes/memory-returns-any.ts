import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The memory store's getById is declared to return any",
  edits: [
    {
      replace: "getById(id: number): Customer | undefined {\n    return structuredClone",
      with: "getById(id: number): any {\n    return structuredClone",
    },
  ],
  fails: ["No any, Function, String or Number as a type", "InMemoryCustomerRepository has the right types"],
});
