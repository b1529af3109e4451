import { Pager } from "./support";

export interface ISender {
  send(message: string): string;
}

export interface IUrgentSender extends ISender {
  sendUrgent(message: string): string;
}

export abstract class SenderBase implements IUrgentSender {
  abstract send(message: string): string;

  sendUrgent(message: string): string {
    return this.send(`URGENT: ${message}`);
  }
}

export class EmailSender extends SenderBase {
  static readonly channel = "email";

  constructor(private address: string) {
    super();
  }

  send(message: string): string {
    return `Email to ${this.address}: ${message}`;
  }
}

export class SmsSender extends SenderBase {
  static readonly channel = "sms";

  constructor(private address: string) {
    super();
  }

  send(message: string): string {
    return `SMS to ${this.address}: ${message}`;
  }

  override sendUrgent(message: string): string {
    return super.sendUrgent(message.toUpperCase());
  }
}

// biome-ignore lint/suspicious/noExplicitAny: a mixin needs it
export function withUrgent<TBase extends new (...args: any[]) => ISender>(Base: TBase) {
  return class extends Base implements IUrgentSender {
    sendUrgent(message: string): string {
      return this.send("URGENT: " + message);
    }
  };
}

export class UrgentPager extends withUrgent(Pager) {
  static readonly channel = "pager";
}

export interface ISenderClass {
  readonly channel: string;
  new (address: string): IUrgentSender;
}

export function createSender(
  classes: readonly ISenderClass[],
  channel: string,
  address: string,
): IUrgentSender | undefined {
  for (const Sender of classes) {
    if (Sender.channel === channel) return new Sender(address);
  }
  return undefined;
}
