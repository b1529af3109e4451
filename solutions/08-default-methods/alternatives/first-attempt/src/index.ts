import { Pager } from "./support";

export interface ISender {
  send(message: string): string;
}

export interface IUrgentSender extends ISender {
  sendUrgent(message: string): string;
}

export abstract class SenderBase implements IUrgentSender {
  public abstract send(message: string): string;

  public sendUrgent(message: string) {
    return this.send("URGENT: " + message);
  }
}

export class EmailSender extends SenderBase implements IUrgentSender {
  public static readonly channel: string = "email";
  address: string;

  constructor(address: string) {
    super();
    this.address = address;
  }

  public send(message: string) {
    return "Email to " + this.address + ": " + message;
  }
}

export class SmsSender extends SenderBase implements IUrgentSender {
  public static readonly channel: string = "sms";
  address: string;

  constructor(address: string) {
    super();
    this.address = address;
  }

  public send(message: string) {
    return "SMS to " + this.address + ": " + message;
  }

  public sendUrgent(message: string) {
    return this.send(("urgent: " + message).toUpperCase());
  }
}

// biome-ignore lint/suspicious/noExplicitAny: TypeScript demands any[] of a mixin.
export function withUrgent<TBase extends new (...args: any[]) => ISender>(Base: TBase) {
  class Urgent extends Base implements IUrgentSender {
    sendUrgent(message: string) {
      return this.send("URGENT: " + message);
    }
  }
  return Urgent;
}

export class UrgentPager extends withUrgent(Pager) {
  public static readonly channel: string = "pager";

  constructor(address: string) {
    super(address);
  }
}

export interface ISenderClass {
  readonly channel: string;
  new (address: string): IUrgentSender;
}

export function createSender(classes: readonly ISenderClass[], channel: string, address: string) {
  for (let i = 0; i < classes.length; i++) {
    if (classes[i].channel === channel) return new classes[i](address);
  }
  return undefined;
}

console.log(createSender([EmailSender, SmsSender, UrgentPager], "sms", "555-0100")?.send("Hi"));
