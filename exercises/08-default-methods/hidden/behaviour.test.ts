import { seededRandom } from "typegrade/testing";
import { expect, test } from "vitest";
import { createSender, EmailSender, SenderBase, SmsSender, UrgentPager, withUrgent } from "../src/index";
import { newPigeonClass, newSenderClass } from "../tests/helpers";
import { expectMixinToSend } from "../tests/main-job";

/** Texts that get no special treatment, whatever they look like. */
function awkwardTexts(label: string): string[] {
  const random = seededRandom(label);
  return [random.word(), "", ` Café 李 $& "${random.word()}" `, `URGENT: ${random.word()}\n${random.word()}`];
}

/** All are made before any is used, so that they must each keep their own address. */
function sendersOf<Sender>(label: string, make: (address: string) => Sender) {
  const random = seededRandom(label);
  return [random.word(), `Zoë ${random.word()}`].map((address) => ({ address, sender: make(address) }));
}

test("SenderBase with other subclasses and messages", () => {
  const random = seededRandom("base");
  for (const message of awkwardTexts("base messages")) {
    const receipt = random.word();
    class Courier extends SenderBase {
      readonly carried: string[] = [];
      send(text: string): string {
        this.carried.push(text);
        return receipt;
      }
    }
    const courier = new Courier();
    expect([courier.sendUrgent(message), courier.sendUrgent(message)]).toEqual([receipt, receipt]);
    expect(courier.carried).toEqual([`URGENT: ${message}`, `URGENT: ${message}`]);
  }
});

test("EmailSender with other addresses and messages", () => {
  for (const { address, sender } of sendersOf("email", (to) => new EmailSender(to))) {
    for (const message of awkwardTexts(address)) {
      expect(sender.send(message)).toBe(`Email to ${address}: ${message}`);
    }
  }
});

test("SmsSender with other addresses and messages", () => {
  for (const { address, sender } of sendersOf("sms", (to) => new SmsSender(to))) {
    for (const message of awkwardTexts(address)) {
      expect(sender.send(message)).toBe(`SMS to ${address}: ${message}`);
    }
  }
});

test("other urgent texts and emails", () => {
  const address = seededRandom("capitals").word();
  const [sms, email] = [new SmsSender(address), new EmailSender(address)];
  for (const message of awkwardTexts("capital messages")) {
    expect(sms.sendUrgent(message)).toBe(sms.send(`URGENT: ${message.toUpperCase()}`));
    expect(sms.sendUrgent(message)).toContain(message.toUpperCase());
    expect(email.sendUrgent(message)).toBe(email.send(`URGENT: ${message}`));

    const carried: string[] = [];
    class Courier extends SmsSender {
      override send = (text: string) => `Receipt ${carried.push(text)}`;
    }
    expect(new Courier(address).sendUrgent(message)).toBe("Receipt 1");
    expect(carried).toEqual([`URGENT: ${message.toUpperCase()}`]);
  }
});

test("withUrgent with other classes and messages", () => {
  const random = seededRandom("mixin");
  for (const message of awkwardTexts("mixin messages")) {
    const receipt = random.word();
    class Courier {
      readonly carried: string[] = [];
      send(text: string): string {
        this.carried.push(text);
        return receipt;
      }
    }
    const UrgentCourier = withUrgent(Courier);
    const courier = new UrgentCourier();
    expect([courier.sendUrgent(message), courier.sendUrgent(message)]).toEqual([receipt, receipt]);
    expect(courier.carried).toEqual([`URGENT: ${message}`, `URGENT: ${message}`]);
  }
});

test("the mixin's default follows other overrides of send", () => {
  const random = seededRandom("override");
  const [receipt, message] = [random.word(), random.word()];
  class Parrot extends withUrgent(newPigeonClass()) {
    override send = (text: string) => (text.includes(message) ? receipt : "");
  }
  const parrot = new Parrot(random.word(), 1);
  expect(parrot.sendUrgent(message)).toBe(receipt);
  expect(parrot.carried).toEqual([]);
});

test("withUrgent keeps other classes as they were", () => {
  const random = seededRandom("subclass");
  const classes = [newPigeonClass(), newPigeonClass()].map((Plain) => ({ Plain, Urgent: withUrgent(Plain) }));
  for (const { Plain, Urgent } of classes) {
    const [name, loft, message] = [random.word(), random.integer(4, 99), random.word()];
    const pigeon = new Urgent(name, loft);
    expect(pigeon).toBeInstanceOf(Plain);
    expect(pigeon.send(message)).toBe(`${name} flew to loft ${loft}`);
    expect(pigeon.carried).toEqual([message]);
    expect("sendUrgent" in new Plain(name, loft)).toBe(false);
  }
  expectMixinToSend();
});

test("UrgentPager with other addresses and messages", () => {
  for (const { address, sender } of sendersOf("pager", (to) => new UrgentPager(to))) {
    for (const message of awkwardTexts(address)) {
      expect(sender.send(message)).toBe(`Beep ${address}: ${message}`);
      expect(sender.sendUrgent(message)).toBe(`Beep ${address}: URGENT: ${message}`);
    }
  }
});

test("createSender with other classes", () => {
  const random = seededRandom("create");
  const channels = random.shuffled([random.word(5), random.word(6), "email", "Email"]);
  for (const channel of channels) {
    const classes = Object.freeze([...channels, ...channels].map(newSenderClass));
    const Wanted = classes[channels.indexOf(channel)];
    const address = random.word();
    const senders = [createSender(classes, channel, address), createSender(classes, channel, address)];
    expect(classes.map(({ made }) => made.length)).toEqual(classes.map((each) => (each === Wanted ? 2 : 0)));
    expect(senders[0]).toBe(Wanted.made[0]);
    expect(senders[1]).toBe(Wanted.made[1]);
    expect(Wanted.made[0].address).toBe(address);
  }
});

test("createSender with other unknown channels", () => {
  const known = seededRandom("unknown").word();
  const classes = [newSenderClass(known)];
  for (const channel of ["", "sms", "constructor", known.slice(1), `${known}s`, known.toUpperCase()]) {
    expect(createSender(classes, channel, "Home")).toBeUndefined();
  }
  expect(createSender([], known, "Home")).toBeUndefined();
  expect(createSender(classes, known, "Home")).toBeDefined();
});
