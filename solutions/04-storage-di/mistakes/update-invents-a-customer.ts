import { defineMistake } from "typegrade";

export default defineMistake({
  about: "updateAddress saves a new customer for an unknown id",
  edits: [
    {
      replace: "if (customer === undefined) return false;",
      with: 'if (customer === undefined) {\n      this.repository.save({ id, name: "", address });\n      return false;\n    }',
    },
  ],
  fails: ["updateAddress saves for a known id only", "updateAddress with other customers"],
});
