import { expect, test } from "vitest";
import { InMemoryRepository, SpyEmailSender, StubRenderer } from "./index";
import { type Loan, ReminderService } from "./reminders";

function loan(id: number, daysLate: number, reminded = false): Loan {
  return { id, email: `reader${id}@example.com`, title: `Book ${id}`, daysLate, reminded };
}

function library(loans: Loan[], refused: string[] = []) {
  const store = new InMemoryRepository(loans);
  const spy = new SpyEmailSender(refused);
  return { store, spy, service: new ReminderService(store, new StubRenderer(), spy) };
}

test("a loan that is one day late gets an email", async () => {
  const { service, spy, store } = library([loan(1, 1)]);
  expect(await service.remind(1)).toBe(true);
  expect(spy.sent).toEqual([
    { to: "reader1@example.com", subject: "Overdue: Book 1", body: "reminder title=Book 1 days=1" },
  ]);
  expect(await store.getAll()).toEqual([loan(1, 1, true)]);
});

test("the final notice starts at 14 days", async () => {
  const { service, spy } = library([loan(1, 13), loan(2, 14), loan(3, 15)]);
  for (const id of [1, 2, 3]) await service.remind(id);
  expect(spy.sent.map((email) => email.body)).toEqual([
    "reminder title=Book 1 days=13",
    "final-notice title=Book 2 days=14",
    "final-notice title=Book 3 days=15",
  ]);
});

test("no email if it is not late or was reminded", async () => {
  const { service, spy } = library([loan(1, 0), loan(2, 5, true)]);
  expect(await service.remind(1)).toBe(false);
  expect(await service.remind(2)).toBe(false);
  expect(spy.sent).toEqual([]);
});

test("an unknown id", async () => {
  await expect(library([]).service.remind(9)).rejects.toThrow(RangeError);
});

test("a refused email is not saved", async () => {
  const { service, store } = library([loan(1, 3)], ["reader1@example.com"]);
  await expect(service.remind(1)).rejects.toThrow();
  expect(await store.getById(1)).toEqual(loan(1, 3));
});

test.todo("remindAll");
