import { randomUUID } from "node:crypto";
import { InMemoryRepository, SpyEmailSender, StubRenderer } from "../index.ts";
import { ReminderService } from "../reminders.ts";

/** One loan for each number of days. The address of loan 0 can be made to bounce. */
export function library(days: number[], firstBounces = false) {
  const rows = days.map((daysLate, id) => ({
    id,
    daysLate,
    email: `${randomUUID()}@example.com`,
    title: `Book ${id}`,
    reminded: false,
  }));
  const table = new InMemoryRepository(rows);
  const outbox = new SpyEmailSender(firstBounces ? [rows[0].email] : []);
  return { rows, table, outbox, service: new ReminderService(table, new StubRenderer(), outbox) };
}
