import * as library from "./support.js";

type Sends = { send(text: string): string };
type Shouts = Sends & { sendUrgent: (text: string) => string; priority?: number };
// biome-ignore lint/suspicious/noExplicitAny: a mixin needs it
type Makes<T> = { new (...parts: any[]): T };
type Kind = Readonly<{ channel: string }> & (new (to: string) => Shouts);

const urgently = (sender: Sends, text: string) => sender.send(["URGENT", text].join(": "));

abstract class Root implements Shouts {
  protected constructor() {}

  abstract send(text: string): string;

  sendUrgent(text: string) {
    return urgently(this, text);
  }
}

abstract class Addressed extends Root {
  protected abstract readonly label: string;
  readonly #to: string;

  constructor(to: string) {
    super();
    this.#to = to;
  }

  send(text: string) {
    return `${this.label} to ${this.#to}: ${text}`;
  }
}

const Mail = class extends Addressed {
  protected readonly label = "Email";

  static get channel() {
    return "email";
  }
} satisfies Kind;

class Texter extends Addressed {
  static readonly channel: string = "sms";
  protected readonly label = "SMS";

  sendUrgent = (text: string) => this.send(`urgent: ${text}`.toUpperCase());
}

const mix = <Parent extends Makes<Sends>>(parent: Parent) => {
  class Mixed extends parent implements Shouts {
    sendUrgent = (text: string) => urgently(this, text);
  }
  return Mixed;
};

const LoudPager = mix(library.Pager);

class Bleeper extends LoudPager {
  static readonly channel = "pager" as const;
}

const make = (kinds: ReadonlyArray<Kind>, wanted: string, to: string) => {
  const [First] = kinds.filter(({ channel }) => channel === wanted);
  return First ? new First(to) : undefined;
};

export type { Sends as ISender, Shouts as IUrgentSender, Kind as ISenderClass };
export { Root as SenderBase, Mail as EmailSender, Texter as SmsSender };
export { mix as withUrgent, Bleeper as UrgentPager, make as createSender };

console.log(make([Mail, Texter, Bleeper], "pager", "7")?.sendUrgent("Lunch"));
