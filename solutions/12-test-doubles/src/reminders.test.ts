import { describe, expect, test } from "vitest";
import { InMemoryRepository, SpyEmailSender, StubRenderer } from "./index";
import { type Loan, ReminderService } from "./reminders";

/** An ordinary late loan, so that each test names only what matters to it. */
function loan(id: number, changes: Partial<Loan> = {}): Loan {
  return { id, email: `reader${id}@example.com`, title: "Emma", daysLate: 3, reminded: false, ...changes };
}

function setUp(items: Loan[], refused: string[] = []) {
  const loans = new InMemoryRepository(items);
  const sender = new SpyEmailSender(refused);
  return { loans, sender, service: new ReminderService(loans, new StubRenderer(), sender) };
}

describe("remind", () => {
  test("sends the reader an email about a late loan", async () => {
    const { service, sender } = setUp([loan(1)]);
    expect(await service.remind(1)).toBe(true);
    expect(sender.sent).toEqual([
      { to: "reader1@example.com", subject: "Overdue: Emma", body: "reminder title=Emma days=3" },
    ]);
  });

  test("saves that the reader has been reminded", async () => {
    const { service, loans } = setUp([loan(1)]);
    await service.remind(1);
    expect(await loans.getById(1)).toEqual(loan(1, { reminded: true }));
  });

  test.each([
    ["is not late", { daysLate: 0 }],
    ["has had its reminder", { reminded: true }],
  ])("leaves alone a loan that %s", async (_, changes) => {
    const { service, sender } = setUp([loan(1, changes)]);
    expect(await service.remind(1)).toBe(false);
    expect(sender.sent).toEqual([]);
  });

  test.each([
    [1, "reminder"],
    [13, "reminder"],
    [14, "final-notice"],
  ])("at %i days late, uses the template %s", async (daysLate, template) => {
    const { service, sender } = setUp([loan(1, { daysLate })]);
    await service.remind(1);
    expect(sender.sent[0].body).toContain(template);
  });

  test("rejects an unknown id", async () => {
    await expect(setUp([]).service.remind(1)).rejects.toThrow(RangeError);
  });

  test("saves nothing if the email cannot be sent", async () => {
    const { service, loans } = setUp([loan(1)], ["reader1@example.com"]);
    await expect(service.remind(1)).rejects.toThrow();
    expect(await loans.getAll()).toEqual([loan(1)]);
  });
});

describe("remindAll", () => {
  test("goes in the repository's order", async () => {
    const { service, sender } = setUp([loan(2), loan(1)]);
    await service.remindAll();
    expect(sender.sent.map(({ to }) => to)).toEqual(["reader2@example.com", "reader1@example.com"]);
  });

  test("counts only the emails that were sent", async () => {
    const { service } = setUp([loan(1), loan(2, { daysLate: -5 }), loan(3)]);
    expect(await service.remindAll()).toBe(2);
  });

  test("carries on after an email that cannot be sent", async () => {
    const { service } = setUp([loan(1), loan(2)], ["reader1@example.com"]);
    expect(await service.remindAll()).toBe(1);
  });
});
