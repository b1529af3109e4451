import { setTimeout as sleep } from "node:timers/promises";
import type { IEmailSender } from "../contracts.ts";
import type { Email } from "../reminders.ts";

export class Outbox implements IEmailSender {
  #sent: Email[] = [];
  #refused: readonly string[];

  constructor(refused: readonly string[] = []) {
    this.#refused = refused;
  }

  get sent(): readonly Email[] {
    return [...this.#sent];
  }

  async send(message: Email) {
    await sleep(10);
    if (this.#refused.some((address) => address === message.to)) throw new Error("Bounced");
    this.#sent.push(message);
  }
}
