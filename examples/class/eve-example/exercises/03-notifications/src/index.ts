// Type aliases joined with &, function-typed members, classes in consts and an export list.
type INotification = Readonly<{ recipient: string; message: string; format: () => string }>;
type IEmailNotification = INotification & { readonly subject: string };
type ISmsNotification = { readonly segments: number } & INotification;
type INotifier = { send: (n: INotification) => void };

const Email = class implements IEmailNotification {
  #parts: [string, string, string];

  constructor(...parts: [to: string, subject: string, body: string]) {
    if (!/@/.test(parts[0])) throw RangeError("Dirección no válida");
    this.#parts = parts;
  }

  get recipient() {
    return this.#parts[0];
  }
  get subject() {
    return this.#parts[1];
  }
  get message() {
    return this.#parts[2];
  }

  format = () => ["To: " + this.recipient, "Subject: " + this.subject, "", this.message].join("\n");
};

const Sms = class implements ISmsNotification {
  readonly segments;

  constructor(
    readonly recipient: string,
    readonly message: string,
  ) {
    this.segments = Math.ceil(message.length / 160) || 1;
  }

  format = () => [this.recipient, this.message].join(": ");
};

const sendAll = <T extends INotification>(via: INotifier, all: ReadonlyArray<T>) =>
  all.filter((one) => {
    try {
      via.send(one);
      return true;
    } catch {
      return false;
    }
  }).length;

export { Email as EmailNotification, Sms as SmsNotification, sendAll };
export type { INotification, IEmailNotification, ISmsNotification, INotifier };
