import type * as contracts from "./contracts";

class TextMessage implements contracts.ISmsNotification {
  constructor(
    public recipient: string,
    public message: string,
  ) {}

  get segments() {
    return this.message === "" ? 1 : Math.floor((this.message.length - 1) / 160) + 1;
  }

  format() {
    return `${this.recipient}: ${this.message}` as const;
  }
}

export class SmsNotification extends TextMessage {}
