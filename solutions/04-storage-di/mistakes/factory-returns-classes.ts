import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The factory's return type lists the classes",
  edits: [
    {
      replace: "StorageConfig): ICustomerRepository",
      with: "StorageConfig): InMemoryCustomerRepository | FileCustomerRepository | DatabaseCustomerRepository",
    },
  ],
  fails: ["createRepository returns ICustomerRepository"],
});
