// As someone from C# might write it: an abstract base class, plain public fields, an error class and a demo.
export interface INotification {
  readonly recipient: string;
  readonly message: string;
  readonly sentAt?: Date;
  format(): string;
}

export interface IEmailNotification extends INotification {
  readonly subject: string;
  cc?: string[];
}

export interface ISmsNotification extends INotification {
  readonly segments: number;
}

export interface INotifier {
  send(notification: INotification): void;
  flush?(): void;
}

export class BadAddressError extends RangeError {
  constructor(public address: string) {
    super("No @ in " + address);
    this.name = "BadAddressError";
  }
}

abstract class NotificationBase implements INotification {
  public recipient: string;
  public message: string;

  protected constructor(recipient: string, message: string) {
    this.recipient = recipient;
    this.message = message;
  }

  protected abstract header(): string;

  public format(): string {
    return this.header() + this.message;
  }
}

export class EmailNotification extends NotificationBase implements IEmailNotification {
  public subject: string;

  public constructor(recipient: string, subject: string, message: string) {
    super(recipient, message);
    if (recipient.indexOf("@") === -1) {
      throw new BadAddressError(recipient);
    }
    this.subject = subject;
  }

  protected header(): string {
    return "To: " + this.recipient + "\n" + "Subject: " + this.subject + "\n\n";
  }
}

export class SmsNotification extends NotificationBase implements ISmsNotification {
  private static readonly MaxLength = 160;
  public segments: number = 1;

  public constructor(recipient: string, message: string) {
    super(recipient, message);
    while (this.segments * SmsNotification.MaxLength < message.length) {
      this.segments++;
    }
  }

  protected header(): string {
    return this.recipient + ": ";
  }
}

export class ConsoleNotifier implements INotifier {
  public send(notification: INotification): void {
    console.log(notification.format());
  }
}

export function sendAll(notifier: INotifier, notifications: readonly INotification[]): number {
  let failed = 0;
  for (let i = 0; i < notifications.length; i++) {
    try {
      notifier.send(notifications[i]);
    } catch (error) {
      console.error("Could not send:", error);
      failed++;
    }
  }
  return notifications.length - failed;
}

sendAll(new ConsoleNotifier(), [
  new EmailNotification("demo@example.com", "Test", "It works!"),
  new SmsNotification("07700 900000", "It works!"),
]);
