import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The provider's separator is ignored",
  edits: [{ replace: "${provider.decimalSeparator}", with: "." }],
  fails: ["Money is written as the provider says", "Money with other providers"],
});
