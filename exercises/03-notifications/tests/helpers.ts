import type { INotification, INotifier } from "../src/index";

/** A kind of notification that your code has never seen. */
export class Postcard implements INotification {
  readonly message = "Wish you were here";

  constructor(readonly recipient: string) {}

  format(): string {
    return `Dear ${this.recipient}`;
  }
}

export function postcardsTo(...recipients: string[]): Postcard[] {
  return recipients.map((recipient) => new Postcard(recipient));
}

/** A notifier that notes down all that it is asked to send, and throws for people who have moved away. */
export class Courier implements INotifier {
  readonly tried: string[] = [];

  constructor(
    private readonly movedAway: readonly string[] = [],
    private readonly failure: unknown = new Error("Not known at this address."),
  ) {}

  send(notification: INotification): void {
    this.tried.push(notification.format());
    if (this.movedAway.includes(notification.recipient)) throw this.failure;
  }
}
