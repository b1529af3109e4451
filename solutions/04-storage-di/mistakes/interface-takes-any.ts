import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The interface's save takes any",
  edits: [{ replace: "save(customer: Customer): void;", with: "save(customer: any): void;" }],
  fails: [
    "No any, Function, String or Number as a type",
    "ICustomerRepository's methods have the right types",
    "ICustomerRepository refuses wrong arguments",
  ],
});
