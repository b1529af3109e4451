import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The database store ignores its argument and builds a MockDatabase",
  edits: [
    {
      replace: "import type { Customer, IDatabase, StorageConfig }",
      with: "import { type Customer, type IDatabase, MockDatabase, type StorageConfig }",
    },
    {
      replace: "constructor(private readonly database: IDatabase) {}",
      with: "private readonly database = new MockDatabase();\n  constructor(_database: IDatabase) {}",
    },
  ],
  fails: [
    "a later repository sees what is in the database",
    "the database alone holds everything that was saved",
    "createRepository follows the configuration",
    "createRepository with other configurations",
    "DatabaseCustomerRepository saves and finds customers",
    "DatabaseCustomerRepository keeps its data to itself",
    "DatabaseCustomerRepository with other customers",
    "DatabaseCustomerRepository shares no objects",
  ],
});
