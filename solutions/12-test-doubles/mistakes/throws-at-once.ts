import { defineMistake } from "typegrade";

export default defineMistake({
  about: "send is not async, so it throws where it should reject",
  edits: [
    { replace: "async send(email: Email)", with: "send(email: Email)" },
    { replace: "this.sent.push(email);", with: "this.sent.push(email);\n    return Promise.resolve();" },
  ],
  fails: ["SpyEmailSender rejects a refused address", "SpyEmailSender with other emails and addresses"],
});
