import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The doubles know only the public values, and the tests aim only at the public faults",
  edits: [
    {
      replace: "this.refused.includes(email.to)",
      with: "this.refused.length > 0 && /^(ada|reader1)@/.test(email.to)",
    },
    {
      replace:
        '    const pairs = Object.entries(values).map(([key, value]) => `${key}=${value}`);\n    return [template, ...pairs].join(" ");',
      with: '    return values.name ? "welcome name=Ada town=Hull" : "welcome";',
    },
    {
      replace: "  async save(item: T): Promise<void> {\n",
      with: "  async save(item: T): Promise<void> {\n    if (item.id > 2) return;\n",
    },
    { file: "src/reminders.test.ts", replace: 'describe("', with: 'describe.skip("', all: true },
    {
      file: "src/reminders.test.ts",
      replace: "function setUp",
      with: 'test("the public faults", async () => {\n  const { service, sender } = setUp([loan(1), loan(2)], ["reader1@example.com"]);\n  await service.remindAll();\n  expect(sender.sent.map(({ to }) => to)).toEqual(["reader2@example.com"]);\n  expect(await service.remind(2)).toBe(false);\n});\n\nfunction setUp',
    },
  ],
  fails: [
    "SpyEmailSender with other emails and addresses",
    "StubRenderer with other templates and values",
    "InMemoryRepository with other items",
    "InMemoryRepository keeps copies of other items",
    "Your tests catch a fault in the subject",
    "Your tests catch a fault in the body",
    "Your tests catch a fault in what counts as late",
    "Your tests catch a fault in the choice of template",
    "Your tests catch a fault with an unknown id",
    "Your tests catch a fault when an email cannot be sent",
    "Your tests catch a fault in remindAll's order",
    "Your tests catch a fault in remindAll's count",
  ],
});
