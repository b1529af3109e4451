import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The file store's getAll has no return type, so it inherits any from JSON.parse",
  edits: [
    { replace: "  getAll(): Customer[] {\n    if", with: "  getAll() {\n    if" },
    {
      replace: "return this.getAll().find((customer) =>",
      with: "return this.getAll().find((customer: Customer) =>",
    },
    { replace: "findIndex((saved) =>", with: "findIndex((saved: Customer) =>" },
  ],
  fails: ["No any, Function, String or Number as a type", "FileCustomerRepository has the right types"],
});
