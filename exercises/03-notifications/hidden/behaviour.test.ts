import { type SeededRandom, seededRandom } from "typegrade/testing";
import { describe, expect, test } from "vitest";
import { EmailNotification, SmsNotification, sendAll } from "../src/index";
import { Courier, Postcard, postcardsTo } from "../tests/helpers";
import { expectEmailToFormat, expectSmsToWork } from "../tests/main-job";

/** Texts that trimming, cutting short, changing case or filling in a pattern with replace() would spoil. */
function someMessages(random: SeededRandom): string[] {
  return [
    random.word(),
    `  Dear ${random.word()},\n\nCafé at ${random.integer(1, 12)}?\n`,
    `$& <subject> ${random.word()} "$$5"`,
    random.word(400),
    "",
  ];
}

// The tests below make all their notifications before they read any, so shared properties fail.
function someEmails(random: SeededRandom) {
  return someMessages(random).map((message) => {
    const recipient = `${random.word(5)}.Smith@${random.word()}.example`;
    const subject = `Re: ${random.word()}`;
    return { recipient, subject, message, email: new EmailNotification(recipient, subject, message) };
  });
}

function someTextMessages(random: SeededRandom) {
  return someMessages(random).map((message) => {
    const recipient = `+44 7700 900${random.integer(100, 999)}`;
    return { recipient, message, sms: new SmsNotification(recipient, message) };
  });
}

/** All different, and in no particular order. */
function someNames(random: SeededRandom, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${random.word()} ${index}`);
}

const greetings = (names: string[]) => names.map((name) => `Dear ${name}`);

test("other emails keep what they were given", () => {
  for (const { recipient, subject, message, email } of someEmails(seededRandom("email properties"))) {
    expect(email.recipient).toBe(recipient);
    expect(email.subject).toBe(subject);
    expect(email.message).toBe(message);
  }
  expectEmailToFormat();
});

describe("other emails format themselves", () => {
  test("with all kinds of message", () => {
    for (const { recipient, subject, message, email } of someEmails(seededRandom("email formats"))) {
      expect(email.format()).toBe(`To: ${recipient}\nSubject: ${subject}\n\n${message}`);
    }
  });

  test("with an empty subject", () => {
    const message = seededRandom("empty subject").word();
    const email = new EmailNotification("bo@example.org", "", message);
    expect(email.format()).toBe(`To: bo@example.org\nSubject: \n\n${message}`);
  });
});

// Only ordinary addresses have to be accepted: the task does not say what to make of "@" or "a@b@c".
test("other recipients with and without an @", () => {
  const random = seededRandom("recipients");
  const [user, host] = [random.word(), random.word()];
  for (const good of [`${user}@${host}.com`, `${random.word(1)}@mail.${host}.org`]) {
    expect(() => new EmailNotification(good, "Hello", "Hello"), `recipient "${good}"`).not.toThrow();
  }
  for (const bad of ["", user, `${user}.${host}.com`, `${user} at ${host}.com`]) {
    expect(() => new EmailNotification(bad, "Tea @ 4", "Meet @ mine"), `recipient "${bad}"`).toThrow(
      RangeError,
    );
  }
  expectEmailToFormat();
});

test("other text messages keep what they were given", () => {
  for (const { recipient, message, sms } of someTextMessages(seededRandom("sms properties"))) {
    expect(sms.recipient).toBe(recipient);
    expect(sms.message).toBe(message);
  }
  expectSmsToWork();
});

test("other text messages format themselves", () => {
  for (const { recipient, message, sms } of someTextMessages(seededRandom("sms formats"))) {
    expect(sms.format()).toBe(`${recipient}: ${message}`);
  }
});

describe("segments of other lengths", () => {
  const segmentsOf = (message: string) => new SmsNotification("07700 900456", message).segments;

  test("from barely begun to just full", () => {
    const random = seededRandom("segments");
    for (const segments of [1, 2, 3, random.integer(4, 12)]) {
      for (const inLastSegment of [1, random.integer(2, 158), 159, 160]) {
        const length = (segments - 1) * 160 + inLastSegment;
        expect(segmentsOf("y".repeat(length)), `${length} characters`).toBe(segments);
      }
    }
  });

  test("it is message.length that counts", () => {
    expect(segmentsOf(" ".repeat(161)), "161 spaces").toBe(2);
    expect(segmentsOf("é".repeat(160)), "160 accented letters").toBe(1);
    expect(segmentsOf("🙂".repeat(81)), "81 emoji, each of length 2").toBe(2);
  });
});

describe("sendAll sends other lists in order", () => {
  test("of several lengths", () => {
    const random = seededRandom("order");
    for (const count of [0, 1, 2, random.integer(5, 12)]) {
      const names = someNames(random, count);
      const courier = new Courier();
      sendAll(courier, postcardsTo(...names));
      expect(courier.tried, `${count} notifications`).toEqual(greetings(names));
    }
  });

  test("a notification that is listed twice is sent twice", () => {
    const name = seededRandom("twice").word();
    const postcard = new Postcard(name);
    const courier = new Courier();
    sendAll(courier, [postcard, postcard]);
    expect(courier.tried).toEqual(greetings([name, name]));
  });
});

test("sendAll carries on after other failures", () => {
  const random = seededRandom("failures");
  const names = someNames(random, 7);
  for (const failing of [names.slice(0, 1), names.slice(2, 5), names]) {
    for (const failure of [new RangeError(random.word()), new TypeError(random.word()), random.word()]) {
      const courier = new Courier(failing, failure);
      sendAll(courier, postcardsTo(...names));
      expect(courier.tried, `${failing.length} of 7 sends throw`).toEqual(greetings(names));
    }
  }
});

test("sendAll counts other runs", () => {
  const random = seededRandom("counts");
  const names = someNames(random, random.integer(6, 12));
  for (const failures of [0, 1, random.integer(2, 5), names.length]) {
    // Taking them from the front puts a success after a failure for every seed.
    const courier = new Courier(names.slice(0, failures));
    const sent = sendAll(courier, postcardsTo(...names));
    expect(sent, `${failures} of ${names.length} sends throw`).toBe(names.length - failures);
  }
});
