// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them.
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

export function expectSomeSenderToSend(): void {
  const emails = holds(() => /.Hi/.test(new EmailSender("ann@example.com").send("Hi")));
  const sends = emails || holds(() => /.Hi/.test(new SmsSender("555-0100").send("Hi")));
  expect(sends, "this part is right, and counts once EmailSender or SmsSender sends a message").toBe(true);
}

export function expectMixinToSend(): void {
  const UrgentPigeon = withUrgent(newPigeonClass());
  const pigeon = new UrgentPigeon("Pip", 3);
  pigeon.sendUrgent("Fire");
  expect(pigeon.carried, "this part is right, and counts once the mixin's sendUrgent calls send").not.toEqual(
    [],
  );
}
