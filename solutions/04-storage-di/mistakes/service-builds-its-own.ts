import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The service ignores its argument and builds a repository itself",
  edits: [
    {
      replace: "constructor(private readonly repository: ICustomerRepository) {}",
      with: "private readonly repository = new InMemoryCustomerRepository();\n  constructor(_repository: ICustomerRepository) {}",
    },
  ],
  fails: [
    "CustomerService names no repository class",
    "getCustomer asks the repository it was given",
    "getCustomer with other customers",
    "updateAddress saves for a known id only",
    "updateAddress with other customers",
  ],
});
