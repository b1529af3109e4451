import { describe, expect, test } from "vitest";
import { createSender, EmailSender, SenderBase, SmsSender, UrgentPager, withUrgent } from "../src/index";
import { newPigeonClass, newSenderClass } from "./helpers";
import { expectEmailToBeSent, expectMixinToSend, expectSomeSenderToSend } from "./main-job";

test("SenderBase gives the default to a new subclass", () => {
  const shouted: string[] = [];
  class Megaphone extends SenderBase {
    send(message: string): string {
      shouted.push(message);
      return "Heard";
    }
  }
  expect(new Megaphone().sendUrgent("Fire"), "what send returned").toBe("Heard");
  expect(shouted, "what send was given").toEqual(["URGENT: Fire"]);
});

test("EmailSender sends an email", () => {
  expectEmailToBeSent();
  expect(new EmailSender("ann@example.com").send("Hi")).toBe("Email to ann@example.com: Hi");
});

test("SmsSender sends a text", () => {
  expect(new SmsSender("555-0100").send("Hi")).toBe("SMS to 555-0100: Hi");
});

describe("only an urgent text is in capitals", () => {
  test("a text and an email", () => {
    const sms = new SmsSender("Ann's phone");
    const email = new EmailSender("ann@example.com");
    expect(sms.sendUrgent("Fire")).toBe(sms.send("URGENT: FIRE"));
    expect(sms.sendUrgent("Fire")).toContain("FIRE");
    expect(email.sendUrgent("Fire")).toBe(email.send("URGENT: Fire"));
  });

  test("a subclass of SmsSender overrides send", () => {
    class Parrot extends SmsSender {
      override send = (message: string) => `Squawk ${message}`;
    }
    expect(new Parrot("Polly").sendUrgent("Fire"), "what the subclass's send returned").toBe(
      "Squawk URGENT: FIRE",
    );
  });
});

describe("withUrgent gives the default to any class", () => {
  test("sendUrgent goes through send", () => {
    expectMixinToSend();
    const UrgentPigeon = withUrgent(newPigeonClass());
    const pigeon = new UrgentPigeon("Pip", 3);
    expect(pigeon.sendUrgent("Fire"), "what send returned").toBe("Pip flew to loft 3");
    expect(pigeon.carried, "what send was given").toEqual(["URGENT: Fire"]);
  });

  test("a subclass overrides send", () => {
    class Parrot extends withUrgent(newPigeonClass()) {
      override send = () => "Squawk";
    }
    expect(new Parrot("Polly", 3).sendUrgent("Fire"), "what the subclass's send returned").toBe("Squawk");
  });
});

test("withUrgent makes a subclass and leaves the class alone", () => {
  const Pigeon = newPigeonClass();
  const UrgentPigeon = withUrgent(Pigeon);
  expect(new UrgentPigeon("Pip", 3)).toBeInstanceOf(Pigeon);
  expect(new UrgentPigeon("Pip", 3).send("Hi")).toBe("Pip flew to loft 3");
  expect("sendUrgent" in new Pigeon("Pip", 3), "whether a plain Pigeon has sendUrgent").toBe(false);
  expectMixinToSend();
});

test("UrgentPager beeps urgently", () => {
  expect(new UrgentPager("42").send("Hi")).toBe("Beep 42: Hi");
  expect(new UrgentPager("42").sendUrgent("Fire")).toBe("Beep 42: URGENT: Fire");
});

describe("each class knows its channel", () => {
  test("EmailSender", () => expect(EmailSender.channel).toBe("email"));
  test("SmsSender", () => expect(SmsSender.channel).toBe("sms"));
  test("UrgentPager", () => expect(UrgentPager.channel).toBe("pager"));

  test("and the main job is begun", () => expectSomeSenderToSend());
});

test("createSender makes one sender of the first class that matches", () => {
  const classes = [newSenderClass("fax"), newSenderClass("owl"), newSenderClass("owl")];
  const sender = createSender(classes, "owl", "The attic");
  const counts = classes.map(({ made }) => made.length);
  expect(counts, "how many senders were made of each class").toEqual([0, 1, 0]);
  expect(sender).toBe(classes[1].made[0]);
  expect(classes[1].made[0].address).toBe("The attic");
});

test("createSender gives undefined for an unknown channel", () => {
  const classes = [newSenderClass("fax")];
  expect(createSender(classes, "owl", "The attic")).toBeUndefined();
  expect(createSender(classes, "fax", "The office"), "a channel that is there").toBeDefined();
});
