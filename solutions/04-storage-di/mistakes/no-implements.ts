import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The repositories fit the interface but never say so",
  edits: [{ replace: " implements ICustomerRepository", with: "", all: true }],
  fails: [
    "InMemoryCustomerRepository implements ICustomerRepository",
    "FileCustomerRepository implements ICustomerRepository",
    "DatabaseCustomerRepository implements ICustomerRepository",
  ],
});
