import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The service falls back on a repository class of its own choice",
  edits: [
    {
      replace: "repository: ICustomerRepository)",
      with: "repository: ICustomerRepository = new InMemoryCustomerRepository())",
    },
  ],
  fails: ["CustomerService names no repository class"],
});
