import type { IEmailNotification as Contract } from "./contracts.js";

interface IUrgentEmail extends Contract {
  readonly urgent: boolean;
}

export default class implements IUrgentEmail {
  constructor(
    public readonly recipient: string,
    public readonly subject: string,
    public readonly message: string,
    public readonly urgent = false,
  ) {
    if (recipient.split("@").length < 2) throw new RangeError();
  }

  format() {
    return `To: ${this.recipient}
Subject: ${this.subject}

${this.message}`;
  }
}
