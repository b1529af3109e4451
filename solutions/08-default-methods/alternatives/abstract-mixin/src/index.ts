import { Pager } from "./support";

export interface ISender {
  send(message: string): string;
}

export interface IUrgentSender extends ISender {
  sendUrgent(message: string): string;
}

export interface ISenderClass {
  new (address: string): IUrgentSender;
  get channel(): string;
}

export abstract class SenderBase implements ISender, IUrgentSender {
  protected constructor() {}

  abstract send(message: string): string;

  sendUrgent(message: string): string {
    return this.send(`URGENT: ${message}`);
  }
}

abstract class AddressedSender extends SenderBase {
  readonly #address: string;
  protected abstract readonly label: string;

  constructor(address: string) {
    super();
    this.#address = address;
  }

  send(message: string): string {
    return `${this.label} to ${this.#address}: ${message}`;
  }
}

export class EmailSender extends AddressedSender {
  protected readonly label = "Email";

  static get channel() {
    return "email";
  }
}

export class SmsSender extends AddressedSender {
  protected readonly label = "SMS";

  static get channel() {
    return "sms";
  }

  override sendUrgent(message: string): string {
    return super.sendUrgent(message.toUpperCase());
  }
}

// biome-ignore lint/suspicious/noExplicitAny: TypeScript demands any[] of a mixin.
type AnyClass<Instance> = abstract new (...args: any[]) => Instance;

export function withUrgent<TBase extends AnyClass<ISender>>(Base: TBase): TBase & AnyClass<IUrgentSender> {
  abstract class Urgent extends Base implements IUrgentSender {
    sendUrgent(message: string): string {
      return SenderBase.prototype.sendUrgent.call(this, message);
    }
  }
  return Urgent;
}

const PagerWithUrgent = withUrgent(Pager);

export class UrgentPager extends PagerWithUrgent {
  static get channel() {
    return "pager";
  }
}

export function createSender(
  classes: readonly ISenderClass[],
  channel: string,
  address: string,
): IUrgentSender | undefined {
  const index = classes.map((each) => each.channel).indexOf(channel);
  if (index >= 0) return new classes[index](address);
}
