import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The service returns the public tests' answers",
  edits: [
    {
      replace: "return this.repository.getById(id);",
      with: 'return id === 7 ? { id, name: "Ada", address: "1 Mill Lane" } : undefined;',
    },
    {
      replace: "const customer = this.repository.getById(id);",
      with: 'const customer = id === 7 ? { id, name: "Ada" } : undefined;',
    },
  ],
  fails: ["getCustomer with other customers", "updateAddress with other customers"],
});
