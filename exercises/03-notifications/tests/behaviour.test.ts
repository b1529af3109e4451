import { describe, expect, test } from "vitest";
import { EmailNotification, SmsNotification, sendAll } from "../src/index";
import { Courier, postcardsTo } from "./helpers";
import { expectEmailToFormat, expectSmsToWork } from "./main-job";

test("an email keeps what it was given", () => {
  const email = new EmailNotification("ada@example.com", "Lunch", "See you at noon.");
  expect(email.recipient).toBe("ada@example.com");
  expect(email.subject).toBe("Lunch");
  expect(email.message).toBe("See you at noon.");
  expectEmailToFormat();
});

test("an email formats itself", () => {
  expectEmailToFormat();
  const email = new EmailNotification("ada@example.com", "Lunch", "See you at noon.");
  expect(email.format()).toBe("To: ada@example.com\nSubject: Lunch\n\nSee you at noon.");
});

test("an email refuses a recipient with no @", () => {
  expect(() => new EmailNotification("ada@example.com", "Lunch", "See you at noon.")).not.toThrow();
  expect(() => new EmailNotification("ada.example.com", "Lunch", "See you at noon.")).toThrow(RangeError);
  expectEmailToFormat();
});

test("a text message keeps what it was given", () => {
  const sms = new SmsNotification("07700 900123", "Running late");
  expect(sms.recipient).toBe("07700 900123");
  expect(sms.message).toBe("Running late");
  expectSmsToWork();
});

test("a text message formats itself", () => {
  expectSmsToWork();
  expect(new SmsNotification("07700 900123", "Running late").format()).toBe("07700 900123: Running late");
});

describe("a text message counts its segments", () => {
  test("a short message is one segment", () => {
    expect(new SmsNotification("07700 900123", "Running late").segments).toBe(1);
  });

  test("160 characters are one segment, and 161 are two", () => {
    expect(new SmsNotification("07700 900123", "x".repeat(160)).segments).toBe(1);
    expect(new SmsNotification("07700 900123", "x".repeat(161)).segments).toBe(2);
  });

  test("an empty message is still one segment", () => {
    expect(new SmsNotification("07700 900123", "").segments).toBe(1);
  });

  test("and the main job is begun", () => expectSmsToWork());
});

test("sendAll sends each notification in order", () => {
  const courier = new Courier();
  sendAll(courier, postcardsTo("Cy", "Ada", "Bo"));
  expect(courier.tried).toEqual(["Dear Cy", "Dear Ada", "Dear Bo"]);
});

describe("sendAll carries on after a send throws", () => {
  test("when it throws an Error", () => {
    const courier = new Courier(["Ada"], new Error("Ada has moved away."));
    sendAll(courier, postcardsTo("Cy", "Ada", "Bo"));
    expect(courier.tried).toEqual(["Dear Cy", "Dear Ada", "Dear Bo"]);
  });

  test("when it throws something else", () => {
    const courier = new Courier(["Ada"], "just a string");
    sendAll(courier, postcardsTo("Cy", "Ada", "Bo"));
    expect(courier.tried).toEqual(["Dear Cy", "Dear Ada", "Dear Bo"]);
  });
});

describe("sendAll counts the sends that did not throw", () => {
  test("when none throws", () => {
    expect(sendAll(new Courier(), postcardsTo("Cy", "Ada", "Bo"))).toBe(3);
  });

  test("when the last one throws", () => {
    expect(sendAll(new Courier(["Bo"]), postcardsTo("Cy", "Ada", "Bo"))).toBe(2);
  });

  test("when there is nothing to send", () => {
    expect(sendAll(new Courier(), [])).toBe(0);
  });
});
