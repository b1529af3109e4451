import * as library from "./support.js";

type Send = (text: string) => string;
export type ISender = { send: Send };
export type IUrgentSender = ISender & { sendUrgent: Send };
export type ISenderClass = { readonly channel: string; label?: string } & (new (to: string) => IUrgentSender);

export abstract class SenderBase implements IUrgentSender {
  abstract send: Send;
  protected prepare = (text: string) => text;
  sendUrgent = (text: string) => this.send(`URGENT: ${this.prepare(text)}`);
}

export const EmailSender = class extends SenderBase {
  static readonly channel = "email";
  constructor(readonly to: string) {
    super();
  }
  send = (text: string) => `Email to ${this.to}: ${text}`;
} satisfies ISenderClass;

export const SmsSender = class extends SenderBase {
  static readonly channel = "sms";
  constructor(readonly to: string) {
    super();
  }
  send = (text: string) => `SMS to ${this.to}: ${text}`;
  sendUrgent = (text: string) => this.send(`URGENT: ${text.toUpperCase()}`);
};

// biome-ignore lint/suspicious/noExplicitAny: TypeScript demands any[] of a mixin.
type Constructor<T> = new (...args: any[]) => T;

export const withUrgent = <T extends Constructor<ISender>>(Parent: T) =>
  class extends Parent implements IUrgentSender {
    sendUrgent = (text: string) => this.send(`URGENT: ${text}`);
  };

export const UrgentPager = class extends withUrgent(library.Pager) {
  static readonly channel = "pager";
};

export const createSender = (all: ReadonlyArray<ISenderClass>, wanted: string, to: string) => {
  const [First] = all.filter(({ channel }) => channel === wanted);
  return First ? new First(to) : undefined;
};
