import { defineMistake } from "typegrade";

export default defineMistake({
  about: "What only the doubles need is required by the interfaces",
  edits: [
    {
      replace: "  send(email: Email): Promise<void>;",
      with: "  readonly sent: Email[];\n  send(email: Email): Promise<void>;",
    },
    { replace: "string>): string;", with: "string>): string;\n  calls: number;" },
    { replace: "implements ITemplateRenderer {", with: "implements ITemplateRenderer {\n  calls = 0;" },
    { replace: "  save(item: T): Promise<void>;", with: "  save(item: T): Promise<void>;\n  clear(): void;" },
    {
      replace: "  async getAll()",
      with: "  clear(): void {\n    this.items.clear();\n  }\n\n  async getAll()",
    },
  ],
  fails: [
    "IEmailSender has send",
    "ITemplateRenderer has render",
    "IRepository has getById, getAll and save",
  ],
});
