// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
import { expect } from "vitest";
import { EmailNotification, SmsNotification } from "../src/index";

/** A method that is missing or throws has not done its job, unless it only lacks `this.` before a name. */
function holds(claim: () => boolean): boolean {
  try {
    return claim();
  } catch (error) {
    return error instanceof ReferenceError;
  }
}

/** A text in the wrong kind of quotes has a name in braces, where the value should be. */
function shows(text: string, value: string): boolean {
  return text.includes(value) || /\{.*(subject|message)/.test(text);
}

export function expectEmailToFormat(): void {
  const email = new EmailNotification("ben@example.com", "Supper", "Bring a spoon.");
  if (holds(() => shows(email.format(), "Supper") || shows(email.format(), "Bring a spoon."))) return;
  expect(email.format(), "an email's format()").toBe(
    "To: ben@example.com\nSubject: Supper\n\nBring a spoon.",
  );
}

export function expectSmsToWork(): void {
  const sms = new SmsNotification("07700 900456", "On the bus");
  if (holds(() => shows(sms.format(), "On the bus"))) return;
  if (holds(() => new SmsNotification("07700 900456", "x".repeat(400)).segments > 1)) return;
  expect(sms.format(), "a text message's format()").toBe("07700 900456: On the bus");
}
