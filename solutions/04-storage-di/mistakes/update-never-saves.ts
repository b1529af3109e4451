import { defineMistake } from "typegrade";

export default defineMistake({
  about: "updateAddress changes its copy and never saves it",
  edits: [
    { replace: "this.repository.save({ ...customer, address });", with: "customer.address = address;" },
  ],
  fails: ["updateAddress saves for a known id only", "updateAddress with other customers"],
});
