import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Money and the provider can be changed",
  edits: [
    { replace: "readonly cents", with: "public cents" },
    { replace: "readonly currencySymbol", with: "currencySymbol" },
  ],
  fails: ["a provider is two readonly strings", "Money's cents are a readonly number"],
});
