import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The doubles fit the interfaces but never say so",
  edits: [
    { replace: " implements IEmailSender", with: "" },
    { replace: " implements ITemplateRenderer", with: "" },
    { replace: " implements IRepository<T>", with: "" },
  ],
  fails: [
    "SpyEmailSender implements IEmailSender",
    "StubRenderer implements ITemplateRenderer",
    "InMemoryRepository implements IRepository",
  ],
});
