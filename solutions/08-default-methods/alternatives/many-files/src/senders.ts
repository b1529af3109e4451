import { type IUrgentSender, sendUrgently } from "./contracts";

export abstract class Base implements IUrgentSender {
  abstract send(message: string): string;

  sendUrgent(message: string): string {
    return sendUrgently(this, message);
  }
}

export class Mail extends Base {
  static readonly channel = "email";

  constructor(protected readonly to: string) {
    super();
  }

  send(message: string): string {
    return `Email to ${this.to}: ${message}`;
  }
}

export class Text extends Base {
  static readonly channel = "sms";

  constructor(protected readonly to: string) {
    super();
  }

  send(message: string): string {
    return `SMS to ${this.to}: ${message}`;
  }

  sendUrgent(message: string): string {
    return sendUrgently(this, message.toUpperCase());
  }
}
