import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The database store asks for MockDatabase in place of IDatabase",
  edits: [
    { replace: "IDatabase, StorageConfig", with: "MockDatabase, StorageConfig" },
    { replace: "database: IDatabase", with: "database: MockDatabase" },
    { replace: "(config.database)", with: "(config.database as MockDatabase)" },
  ],
  fails: ["DatabaseCustomerRepository has the right types"],
});
