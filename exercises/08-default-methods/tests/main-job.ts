// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
import { expect } from "vitest";
import { EmailSender, SmsSender, withUrgent } from "../src/index";
import { newPigeonClass } from "./helpers";

/** A method that is missing or throws has not done its job. */
function holds(claim: () => boolean): boolean {
  try {
    return claim();
  } catch {
    return false;
  }
}

const emails = () => /.Hi/.test(new EmailSender("ann@example.com").send("Hi"));
const texts = () => /.Hi/.test(new SmsSender("555-0100").send("Hi"));

export function expectEmailToBeSent(): void {
  if (holds(emails)) return;
  const line = new EmailSender("ann@example.com").send("Hi");
  expect(line, 'what an EmailSender gives for send("Hi")').toBe("Email to ann@example.com: Hi");
}

export function expectSomeSenderToSend(): void {
  if (holds(emails) || holds(texts)) return;
  expectEmailToBeSent();
}

export function expectMixinToSend(): void {
  const UrgentPigeon = withUrgent(newPigeonClass());
  const pigeon = new UrgentPigeon("Pip", 3);
  pigeon.sendUrgent("Fire");
  if (pigeon.carried.length > 0) return;
  expect(pigeon.carried, 'what sendUrgent("Fire") gave to send').toEqual(["URGENT: Fire"]);
}
