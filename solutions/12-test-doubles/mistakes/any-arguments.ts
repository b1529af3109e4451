import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The sender and the renderer take anything",
  edits: [
    { replace: "email: Email", with: "email: any", all: true },
    {
      replace: "template: string, values: Record<string, string>",
      with: "template: any, values: any",
      all: true,
    },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "IEmailSender takes an Email and gives a promise",
    "ITemplateRenderer turns a name and values into a string",
    "StubRenderer has the right types",
    "the sender and the renderer refuse wrong arguments",
    "the doubles refuse wrong arguments",
  ],
});
