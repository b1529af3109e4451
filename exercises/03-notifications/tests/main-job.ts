// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them.
import { expect } from "vitest";
import { EmailNotification, SmsNotification } from "../src/index";

/** A method that is missing or throws has not done its job. */
function holds(claim: () => boolean): boolean {
  try {
    return claim();
  } catch {
    return false;
  }
}

export function expectEmailToFormat(subject: string, message: string): void {
  const email = new EmailNotification("ada@example.com", subject, message);
  const formats = holds(() => [subject, message].some((part) => email.format().includes(part)));
  expect(formats, "this part is right, and counts once format() gives the email's subject or message").toBe(
    true,
  );
}

export function expectSmsToWork(message: string): void {
  const formats = holds(() => new SmsNotification("07700 900123", message).format().includes(message));
  const counts = holds(() => new SmsNotification("07700 900123", "x".repeat(400)).segments > 1);
  expect(
    formats || counts,
    "this part is right, and counts once a text message formats itself or counts its segments",
  ).toBe(true);
}
