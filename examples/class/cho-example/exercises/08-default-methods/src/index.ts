import { Pager } from "./support";

// biome-ignore lint/suspicious/noExplicitAny: a mixin needs it
type Constructor<T> = new (...args: any[]) => T;

const PREFIX: string = "URGENT: ";

export interface ISender {
  send(message: string): string;
}

export interface IUrgentSender extends ISender {
  sendUrgent(message: string): string;
}

export interface ISenderClass {
  new (address: string): IUrgentSender;
  readonly channel: string;
}

export abstract class SenderBase implements IUrgentSender {
  public sendUrgent(message: string): string {
    return this.send(PREFIX.concat(message));
  }

  public abstract send(message: string): string;
}

export class EmailSender extends SenderBase {
  public static readonly channel: string = "email";
  private readonly header: string;

  public constructor(address: string) {
    super();
    this.header = "Email to " + address + ": ";
  }

  public override send(message: string): string {
    return this.header + message;
  }
}

export class SmsSender extends SenderBase {
  public static readonly channel: string = "sms";
  private readonly header: string;

  public constructor(address: string) {
    super();
    this.header = "SMS to " + address + ": ";
  }

  public override send(message: string): string {
    return this.header + message;
  }

  public override sendUrgent(message: string): string {
    return super.sendUrgent(message).toUpperCase();
  }
}

export function withUrgent<T extends Constructor<ISender>>(Base: T) {
  class Urgent extends Base implements IUrgentSender {
    public sendUrgent(message: string): string {
      return this.send(PREFIX.concat(message));
    }
  }
  return Urgent;
}

export class UrgentPager extends withUrgent(Pager) {
  public static readonly channel: string = "pager";
}

export function createSender(
  classes: readonly ISenderClass[],
  channel: string,
  address: string,
): IUrgentSender | undefined {
  const index: number = classes.map((each) => each.channel).indexOf(channel);
  return index < 0 ? undefined : new classes[index](address);
}
