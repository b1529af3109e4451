import { defineMistake } from "typegrade";

export default defineMistake({
  about: "createSender takes and returns SenderBase in place of the interfaces",
  edits: [
    {
      replace: "readonly ISenderClass[]",
      with: "readonly { readonly channel: string; new (address: string): SenderBase }[]",
    },
    { replace: "): IUrgentSender | undefined", with: "): SenderBase | undefined" },
  ],
  fails: ["createSender takes ISenderClass", "createSender returns IUrgentSender"],
});
