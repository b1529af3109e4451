import { defineMistake } from "typegrade";

export default defineMistake({
  about: "UpdateAddress is spelt as in C#",
  edits: [{ replace: "updateAddress(", with: "UpdateAddress(" }],
  fails: [
    "CustomerService has getCustomer and updateAddress",
    "CustomerService's methods have the right types",
    "CustomerService refuses wrong arguments",
    "updateAddress saves for a known id only",
    "updateAddress with other customers",
  ],
});
