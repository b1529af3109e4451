import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The service asks for one repository class in place of the interface",
  edits: [{ replace: "repository: ICustomerRepository)", with: "repository: InMemoryCustomerRepository)" }],
  fails: ["CustomerService is given an ICustomerRepository", "CustomerService names no repository class"],
});
