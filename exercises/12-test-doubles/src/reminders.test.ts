import { expect, test } from "vitest";
import { InMemoryRepository, SpyEmailSender, StubRenderer } from "./index";
import { type Loan, ReminderService } from "./reminders";

// TODO: test each rule of ReminderService in the README. Turn this line into your first test.
test.todo("a late loan gets an email");
