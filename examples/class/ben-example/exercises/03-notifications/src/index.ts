export interface INotification {
  readonly recipient: string;
  readonly message: string;
  format(): string;
}

export interface IEmailNotification extends INotification {
  readonly subject: string;
}

export interface ISmsNotification extends INotification {
  readonly segments: number;
}

export class EmailNotification implements IEmailNotification {
  constructor(
    readonly recipient: string,
    readonly subject: string,
    readonly message: string,
  ) {
    if (!recipient.includes("@")) throw new RangeError(`"${recipient}" is not an email address.`);
  }

  format(): string {
    return `To: ${this.recipient}\nSubject: ${this.subject}\n\n${this.message}`;
  }
}

const SEGMENT_LENGTH = 160;

export class SmsNotification implements ISmsNotification {
  constructor(
    readonly recipient: string,
    readonly message: string,
  ) {}

  get segments(): number {
    return Math.ceil(this.message.length / SEGMENT_LENGTH);
  }

  format(): string {
    return `${this.recipient}: ${this.message}`;
  }
}

export interface INotifier {
  send(notification: INotification): void;
}

export function sendAll(notifier: INotifier, notifications: readonly INotification[]): number {
  let sent = 0;
  for (const notification of notifications) {
    try {
      notifier.send(notification);
      sent += 1;
    } catch {
      // One failure must not hold up the rest. The caller sees it in the count.
    }
  }
  return sent;
}
