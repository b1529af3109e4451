import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The database store gives null for an unknown id",
  edits: [{ replace: "row === undefined ? undefined : JSON.parse(row)", with: 'JSON.parse(row ?? "null")' }],
  fails: [
    "DatabaseCustomerRepository saves and finds customers",
    "DatabaseCustomerRepository with other customers",
    "DatabaseCustomerRepository shares no objects",
  ],
});
