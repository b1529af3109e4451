import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The interface also requires count(), and every repository has it",
  edits: [
    { replace: "  getAll(): Customer[];", with: "  getAll(): Customer[];\n  count(): number;" },
    {
      replace: "  getAll(): Customer[] {",
      with: "  count(): number {\n    return this.getAll().length;\n  }\n\n  getAll(): Customer[] {",
      all: true,
    },
  ],
  fails: ["ICustomerRepository has getById, save and getAll"],
});
